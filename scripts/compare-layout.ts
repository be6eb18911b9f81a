// Usage: npm run layout:compare -- [--width PX] [--tolerance PX] [--from SEED] [--count N] [FILE...]
// Lays out the files, or else random tables, in Chromium and in tabfig, and prints the boxes that differ.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { differences } from './chromium/boxes.js';
import { openBrowser } from './chromium/browser.js';
import { ourBoxes } from './chromium/our-boxes.js';
import { randomTable } from './chromium/random-table.js';

const SHOWN_DIFFERENCES = 4;

const number = (fallback: number) => ({ type: 'string', default: String(fallback) }) as const;
const { values, positionals } = parseArgs({
  options: { width: number(600), tolerance: number(1), from: number(1), count: number(200) },
  allowPositionals: true,
});
const seeds = Array.from({ length: Number(values.count) }, (_, index) => Number(values.from) + index);
const pages =
  positionals.length > 0
    ? positionals.map((name) => ({ name, html: readFileSync(name, 'utf8'), url: pathToFileURL(name).href }))
    : seeds.map((seed) => ({ name: `seed ${seed}`, html: randomTable(seed), url: undefined }));

const browser = await openBrowser();
const width = Number(values.width);
let alike = 0;
for (const { name, html, url } of pages) {
  const found = differences(
    await browser.measure(html, width, url),
    await ourBoxes(html, width, url),
    Number(values.tolerance),
  );
  if (found.length === 0) alike++;
  else console.log([`${name}: ${found.length} differ`, ...found.slice(0, SHOWN_DIFFERENCES)].join('\n  '));
}
console.log(`${alike} of ${pages.length} are laid out as in Chromium ${browser.version}`);
await browser.close();
process.exitCode = alike === pages.length ? 0 : 1;
