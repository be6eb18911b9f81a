import { expect, test } from 'vitest';
import { OPTIONS } from '../../src/api/option-table.js';
import { checkOptions } from '../../src/api/options.js';

const check = (given: unknown) => checkOptions(OPTIONS, given);

test.each([
  [2, 192],
  ['2', 192],
  ['.5in', 48],
  ['2.54cm', 96],
  ['25.4 MM', 96],
  ['72bp', 96],
  ['72.27pt', 96],
  ['345.0pt', 458.2814],
  ['10px', 10],
])('the length %j is %f px', (maxWidth, px) => {
  expect(check({ maxWidth }).maxWidth).toBeCloseTo(px, 3);
});

test.each([
  ...[0, -1, '', '3em', '1,5in', '50%', Number.NaN, Number.POSITIVE_INFINITY, true, [1]].map((maxWidth) => ({
    maxWidth,
  })),
  { fontSize: 10 },
  { dpi: 0 },
  { dpi: '' },
  { repeatColumns: 1.5 },
  { overflow: 'clip' },
  { background: 'blurple' },
  { format: [] },
  { landscape: 'yes' },
  { label: 'a}b' },
  { css: [1] },
  { document: true, pageSize: '6in' },
  { document: true, margin: '1 1 1 1 1' },
  { pageSize: 'a4' },
])('%o is refused by name', (given) => {
  expect(() => check(given)).toThrow(new RegExp(`^${Object.keys(given).at(-1)} (must be|needs)`));
});

test('page sizes and margins', () => {
  const page = (pageSize: string, margin: string) => check({ document: true, pageSize, margin });
  expect(page('Letter', '1 2')).toMatchObject({
    pageSize: { width: 816, height: 1056 },
    margin: { top: 96, right: 192, bottom: 96, left: 192 },
  });
  expect(page('300pxx4in', '0')).toMatchObject({ pageSize: { width: 300, height: 384 }, margin: { left: 0 } });
});

test.each([
  ['max_width', 'maxWidth'],
  ['noSystemFonts', 'systemFonts'],
  ['captoin', 'caption'],
])('the unknown %s suggests %s', (typed, meant) => {
  expect(() => check({ [typed]: 1 })).toThrow(
    expect.objectContaining({ code: 'unknown-option', hint: `Did you mean ${meant}?` }),
  );
});

test('null and undefined leave what is inherited, and a flag is a name too', () => {
  const checked = checkOptions(
    OPTIONS,
    { dpi: null, caption: undefined, font: 'a.ttf' },
    check({ dpi: 72, caption: 'a' }),
  );
  expect(checked).toMatchObject({ dpi: 72, caption: 'a', fonts: ['a.ttf'], format: ['pdf', 'png', 'tex'] });
});
