import { readFileSync } from 'node:fs';
import { randomTable } from './random-table.js';

export const CASE_WIDTH = 600;
export const RECORDING = new URL('../../test/layout/chromium.jsonl', import.meta.url);
const RANDOM_TABLES = 60;

/** The cases in test/layout/cases.html, each named by the comment before it, and some random tables. */
export function layoutCases(): { name: string; html: string }[] {
  const source = readFileSync(new URL('../../test/layout/cases.html', import.meta.url), 'utf8');
  const written = [...source.matchAll(/<!-- (.*?) -->(.*?)(?=<!--|$)/gs)].map(([, name = '', html = '']) => ({
    name,
    html,
  }));
  const seeds = Array.from({ length: RANDOM_TABLES }, (_, index) => index + 1);
  return [...written, ...seeds.map((seed) => ({ name: `random table ${seed}`, html: randomTable(seed) }))];
}
