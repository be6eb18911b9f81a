import { expect, test } from 'vitest';
import { expectColor } from '../display/support.js';
import { drawn } from '../paint/support.js';

const TABLE = '<table id="t"><tr><td>One<td hidden>Hidden<td>Two</table>';

test.each([
  `<div style="display: none !important">${TABLE}</div>`,
  `<div hidden style="visibility: hidden"><dialog>${TABLE}</dialog></div>`,
  `<details><summary>More</summary>${TABLE}</details>`,
  `<style>table { display: none; opacity: 0 }</style>${TABLE}`,
])('a selected table is shown in %s', async (html) => {
  const { page } = await drawn(html, { select: '#t' });
  expect(page.text.replace(/\s/g, '')).toBe('OneTwo');
  expect(new Set(page.characters.map(({ y }) => y)).size).toBe(1);
});

test('the rest of the page gives no warnings', async () => {
  const html = `<img src="absent.png"><p style="zoom: 2"><main style="columns: 2; background: url(absent.png)">${TABLE}`;
  expect((await drawn(html, { select: '#t' })).warnings).toEqual([]);
});

test('SVG can still refer to the rest of the page', async () => {
  const { page } = await drawn(
    `<nav><svg><linearGradient id="g"><stop stop-color="red"/></linearGradient></svg></nav>
    <svg><rect id="r" width="9" height="9" fill="url(#g)"/></svg>
    <svg id="t" width="9" height="9"><use href="#r"/></svg>`,
    { select: '#t' },
  );
  expectColor(page.pixels().at(4, 4), [255, 0, 0]);
});
