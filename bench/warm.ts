// Many conversions in one process, with the built library.
import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import type { createConverter } from '../src/index.js';
import { typicalTable } from './inputs.js';
import { isInstalled, median } from './measure.js';

/** V8 goes on optimising for some hundreds of conversions, so an early and a late stretch are both given. */
const STRETCHES = [
  [20, 80],
  [300, 400],
] as const;
const MANY = 2000;

/** Each table has other numbers and another style sheet, so that no cache has seen it whole. */
async function medianMilliseconds(convert: (html: string) => Promise<unknown>): Promise<number[]> {
  const times: number[] = [];
  for (let seed = 0; seed < STRETCHES[1][1]; seed++) {
    const html = typicalTable(seed);
    const start = performance.now();
    await convert(html);
    times.push(performance.now() - start);
  }
  return STRETCHES.map(([start, end]) => median(times.slice(start, end)));
}

async function openConverter(): Promise<(html: string) => Promise<Uint8Array>> {
  const library: { createConverter: typeof createConverter } = await import(
    new URL('../dist/index.js', import.meta.url).href
  );
  const converter = library.createConverter();
  return async (html) => (await converter.convert({ html })).pdf();
}

async function chromiumMilliseconds(): Promise<number[]> {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ offline: true });
  const times = await medianMilliseconds((html) => page.setContent(html).then(() => page.pdf()));
  await browser.close();
  return times;
}

export async function warmTimes(withPeer: boolean): Promise<string> {
  const ours = await medianMilliseconds(await openConverter());
  const theirs = withPeer && isInstalled('chromium') ? await chromiumMilliseconds() : [];
  const lines = STRETCHES.map(([start, end], index) => {
    const [own = 0, peer] = [ours[index], theirs[index]];
    const compared = peer ? `, a Chromium page ${peer.toFixed(1)} ms; tabfig takes ${(own / peer).toFixed(2)} x` : '';
    return `conversions ${start + 1} to ${end}: tabfig ${own.toFixed(1)} ms${compared}`;
  });
  return lines.join('\n  ');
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
