import { expect, test } from 'vitest';
import { parseDocument } from '../../src/load/index.js';
import { selectElements } from '../../src/style/index.js';

const document = parseDocument(`<table lang=de-AT>
  <tr id=r1><th id=a class=y>1<td id=b class="x y"><b id=c>2</b><td id=d class=y data-k=v-1>3</tr>
  <tr id=r2><td id=e></td><td id=f dir=auto>שלום</td></tr>
</table><svg><clipPath id=g /></svg>`);

test.each([
  ['TD.x.y', 'b'],
  ['table > tbody > tr + tr', 'r2'],
  ['th ~ td', 'b d'],
  ['table td b', 'c'],
  ['td:first-child', 'e'],
  ['td:first-of-type', 'b e'],
  ['tr > :nth-child(odd)', 'a d e'],
  ['td:nth-last-child(-n + 1)', 'd f'],
  [':nth-child(2 of td.y)', 'd'],
  ['td:not(.y, :empty)', 'f'],
  [':is(:bogus, th)', 'a'],
  ['tr:has(> .x b)', 'r1'],
  ['td:has(+ [dir])', 'e'],
  ['[data-k|=v]', 'd'],
  ['[DATA-K^="V" i]', 'd'],
  ['th:lang(de)', 'a'],
  [':dir(rtl)', 'f'],
  ['svg|clipPath', 'g'],
  ['td:hover', ''],
])('%s', (selector, ids) => {
  const found = selectElements(document, selector).map(({ attributes }) => attributes.get('id'));
  expect(found.join(' ')).toBe(ids);
});

test.each(['', 'td,', '#1x', 'td >', 'td:bogus', ':nth-child(n n)', ':has(:has(b))'])('%j is refused', (selector) => {
  expect(() => selectElements(document, selector)).toThrow(expect.objectContaining({ code: 'bad-selector' }));
});
