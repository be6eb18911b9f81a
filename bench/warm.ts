// Many conversions in one process, with the built library.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import type { createConverter } from '../src/index.js';
import { typicalTable } from './inputs.js';
import { isInstalled, median } from './measure.js';

const WARM_UP = 30;
const TIMED = 60;
const MANY = 2000;

/** Each table has other numbers and another style sheet, so that no cache has seen it whole. */
async function medianMilliseconds(convert: (html: string) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let seed = 0; seed < WARM_UP + TIMED; seed++) {
    const html = typicalTable(seed);
    const start = performance.now();
    await convert(html);
    if (seed >= WARM_UP) times.push(performance.now() - start);
  }
  return median(times);
}

async function openConverter(): Promise<(html: string) => Promise<Uint8Array>> {
  const library: { createConverter: typeof createConverter } = await import(
    new URL('../dist/index.js', import.meta.url).href
  );
  const converter = library.createConverter();
  return async (html) => (await converter.convert({ html })).pdf();
}

export async function warmTimes(): Promise<string> {
  const ours = await medianMilliseconds(await openConverter());
  if (!isInstalled('chromium')) return `tabfig ${ours.toFixed(1)} ms`;
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
  });
  const page = await browser.newPage({ offline: true });
  const theirs = await medianMilliseconds((html) => page.setContent(html).then(() => page.pdf()));
  await browser.close();
  return `tabfig ${ours.toFixed(1)} ms, a Chromium page ${theirs.toFixed(1)} ms: ${(ours / theirs).toFixed(2)} x`;
}

export async function memoryOverTime(): Promise<string> {
  const convert = await openConverter();
  const samples: string[] = [];
  for (let count = 1; count <= MANY; count++) {
    await convert(typicalTable(count));
    if (count % (MANY / 4) > 0) continue;
    globalThis.gc?.();
    const { rss, heapUsed } = process.memoryUsage();
    samples.push(`${count}: ${Math.round(rss / 2 ** 20)} MB (heap ${Math.round(heapUsed / 2 ** 20)})`);
  }
  return samples.join(', ');
}
