// The expected values are Chromium's.
import { describe, expect, test } from 'vitest';
import { parseColor, parseFontFamilies } from '../../src/style/index.js';
import { type Length, resolveLength } from '../../src/style/values.js';
import { declared, RED, rgb, sides, styleOf } from './support.js';

describe('lengths', () => {
  test.each([
    ['1in', 96],
    ['3PT', 4],
    ['2.54cm', 96],
    ['1e1px', 10],
    ['2em', 32],
    ['10ex', 64],
    ['10ch', 96],
    ['10vw', 60],
    ['10vmax', 90],
    ['50%', 100],
    ['calc(100% - 2em)', 168],
    ['calc(1px + 2px * 3)', 7],
    ['calc(2 * (3px + 3pt) / 4)', 3.5],
    ['calc(-5px)', 0],
    ['min(10px, 2%)', 4],
    ['clamp(1px, 5em, 9px)', 9],
    ['round(up, 11px, 5px)', 15],
    ['round(11px, 5px)', 10],
    ['calc(sign(-3) * -10px)', 10],
    ['calc(log(8, 2) * sin(90deg) * 1px)', 3],
  ])('%s of 200px is %d', (value, px) => {
    expect(resolveLength(declared(`width: ${value}`).width as Length, 200)).toBeCloseTo(px);
  });

  test.each(['10', '-5px', 'calc(1px+2px)', 'calc(1px -2px)', 'calc(10px + 5)', '10px\\9', '1px !ie', '{1px}'])(
    '%s is invalid, and leaves the earlier value',
    (value) => expect(declared(`width: 7px; width: ${value}`).width).toBe(7),
  );

  test('one declaration is computed anew wherever its font size differs', () => {
    const widthAt = (size: number) => styleOf(`<p style="font-size: ${size}px"><b id=x style="width: 2em">`).width;
    expect([widthAt(10), widthAt(30)]).toEqual([20, 60]);
  });
});

describe('colours', () => {
  test.each([
    ['#1aF', rgb(17, 170, 255)],
    ['#1af3', rgb(17, 170, 255, 0.2)],
    ['#ff8000', rgb(255, 128, 0)],
    ['#ff800033', rgb(255, 128, 0, 0.2)],
    ['transparent', rgb(0, 0, 0, 0)],
    ['WindowText', rgb(0, 0, 0)],
    ['RGB(300, -1, 2.6)', rgb(255, 0, 3)],
    ['rgb(1 2 3 / 20%)', rgb(1, 2, 3, 0.2)],
    ['hsl(120deg 50% 40%)', rgb(51, 153, 51)],
    ['rgb(from red r g 200)', rgb(255, 0, 200)],
    ['color(display-p3 1 0 0)', RED],
    ['color-mix(in srgb, red 20%, blue)', rgb(51, 0, 204)],
    ['light-dark(red, blue)', RED],
    ['#12345', undefined],
    ['NA', undefined],
  ])('%s', (text, expected) => expect(parseColor(text)).toEqual(expected));

  test('currentcolor is that of the element that uses it', () => {
    const css = 'color: red; border: solid; background: color-mix(in srgb, currentcolor 20%, white)';
    expect(declared(css)).toMatchObject({ border: { top: { color: RED } }, backgroundColor: rgb(255, 204, 204) });
    expect(styleOf('<p style="text-shadow: 1px 1px"><b id=x style="color: red">').textShadow[0]?.color).toEqual(RED);
  });
});

test.each([
  ['margin: 1px auto 3px', { margin: sides<unknown>(1, 'auto', 3) }],
  ['border: .4pt solid; border-top: 0', { border: { top: { width: 0 }, left: { width: 1, style: 'solid' } } }],
  ['border: 2.7px double', { border: { top: { width: 2, declaredWidth: 2.7 } } }],
  ['border-radius: 1px 2px / 3px', { borderRadius: [1, 2, 1, 2].map((x) => ({ x, y: 3 })) }],
  [
    'direction: rtl; margin-inline-start: 5px; padding-inline-end: 2px; padding-left: 1px',
    { margin: { right: 5 }, padding: { left: 1 } },
  ],
  ['writing-mode: tb-rl; inline-size: 30px', { writingMode: 'vertical-rl', height: 30, width: 'auto' }],
  [
    'font: italic 500 12px/1.5 "A B", C D, serif',
    {
      lineHeight: 18,
      font: { italic: true, weight: 500, size: 12, families: [{ name: 'A B' }, { name: 'C D' }, { generic: 'serif' }] },
    },
  ],
  ['font: 12px', { font: { size: 16 } }],
  ['font-family: monospace; font-size: 2em', { font: { size: 26 } }],
  ['font-family: monospace, monospace', { font: { size: 16 } }],
  ['font-size: 10%', { font: { size: 6 } }],
  ['white-space: pre-line', { whiteSpaceCollapse: 'preserve-breaks', wraps: true }],
  ['flex: 2', { flexGrow: 2, flexShrink: 1, flexBasis: { percent: 0 } }],
  ['display: table-cell; float: left', { display: 'block' }],
  ['position: sticky', { position: 'static' }],
  ['overflow-x: hidden', { overflowY: 'auto' }],
  ['page-break-inside: avoid; -webkit-box-sizing: border-box', { breakInside: 'avoid', boxSizing: 'border-box' }],
  ['color: red; all: initial', { display: 'inline', color: rgb(0, 0, 0) }],
  [
    'background: url(a.png) 3px 4px / cover no-repeat content-box red',
    {
      backgroundColor: RED,
      backgroundLayers: [
        {
          image: { url: 'https://example.org/page/a.png' },
          position: { x: 3, y: 4 },
          size: 'cover',
          repeatX: 'no-repeat',
          clip: 'content-box',
        },
      ],
    },
  ],
  [
    'background: linear-gradient(to right, red 50%, transparent 50%)',
    { backgroundLayers: [{ image: { direction: 90, stops: [{ color: RED, position: { percent: 50 } }, {}] } }] },
  ],
])('%s', (css, expected) => expect(declared(css)).toMatchObject(expected));

test('transforms apply in order, with percentages of the box', () => {
  const { transform } = declared('translate: 50%; transform: scale(2) translateY(3px)');
  expect(transform?.({ width: 10, height: 10 })).toEqual([2, 0, 0, 2, 5, 6]);
});

test("a family's name needs no quotes in an option", () => {
  expect(parseFontFamilies('Source Sans 3, serif')).toEqual([{ name: 'Source Sans 3' }, { generic: 'serif' }]);
  expect(parseFontFamilies(',')).toBeUndefined();
});
