// The expected boxes are Chromium's. After adding a case to cases.html, run `npm run layout:record`.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { differences } from '../../scripts/chromium/boxes.js';
import { CASE_WIDTH, layoutCases, RECORDING } from '../../scripts/chromium/layout-cases.js';
import { ourBoxes } from '../../scripts/chromium/our-boxes.js';

const lines = readFileSync(RECORDING, 'utf8').trim().split('\n');
const recorded = new Map(lines.map((line) => JSON.parse(line)));

test.each(layoutCases())('$name', async ({ name, html }) => {
  const expected = recorded.get(name);
  expect(Object.keys(expected).length).toBeGreaterThan(1);
  const tolerance = name.startsWith('random') ? 1 : 0.25;
  expect(differences(expected, await ourBoxes(html, CASE_WIDTH), tolerance)).toEqual([]);
});
