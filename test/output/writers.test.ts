// One display list must look the same from every writer.
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { BLACK, WHITE } from '../../src/base/color.js';
import { IDENTITY, rotation, scaling, translation } from '../../src/base/geometry.js';
import type { Bitmap, DisplayItem, LinearGradient, Paint } from '../../src/display/list.js';
import { rectPath } from '../../src/display/path.js';
import { BLUE, expectColor, fill, pageOf, RED, RENDERERS, rect, text } from '../display/support.js';

const ALL = rect(0, 0, 100, 100);
const filledWith = (paint: Paint): DisplayItem => ({ kind: 'path', path: rectPath(ALL), fill: paint });

function linear(changes: Partial<LinearGradient> = {}): LinearGradient {
  const stops = [
    { offset: 0, color: RED },
    { offset: 1, color: BLUE },
  ];
  return {
    kind: 'linear',
    from: { x: 0, y: 0 },
    to: { x: 100, y: 0 },
    stops,
    spread: 'pad',
    transform: IDENTITY,
    ...changes,
  };
}

describe.each(Object.keys(RENDERERS))('%s', (format) => {
  const draw = (...items: DisplayItem[]) => RENDERERS[format](pageOf(items));

  test('fills, with alpha and by either rule', async () => {
    const ring = [...rectPath(rect(50, 50, 40, 40)), ...rectPath(rect(60, 60, 20, 20))];
    const pixels = await draw(
      fill({ r: 51, g: 122, b: 183, alpha: 1 }, rect(0, 0, 20, 20)),
      fill({ ...RED, alpha: 0.5 }, rect(20, 0, 20, 20)),
      { kind: 'path', path: ring, fill: BLUE, fillRule: 'evenodd' },
    );
    expect(pixels.at(10, 10)).toEqual([51, 122, 183]);
    expectColor(pixels.at(30, 10), [255, 128, 128]);
    expectColor(pixels.at(55, 55), [0, 0, 255]);
    expectColor(pixels.at(70, 70), [255, 255, 255]);
  });

  test('dashes, with a negative offset, and a translucent stroke over its fill', async () => {
    const pixels = await draw(
      {
        kind: 'path',
        path: [
          ['M', 0, 10],
          ['L', 100, 10],
        ],
        stroke: { paint: BLACK, width: 4, dashes: [10], dashOffset: -10 },
      },
      {
        kind: 'path',
        path: rectPath(rect(20, 40, 40, 40)),
        fill: RED,
        stroke: { paint: { ...BLUE, alpha: 0.5 }, width: 10 },
      },
    );
    expectColor(pixels.at(5, 10), [255, 255, 255]);
    expectColor(pixels.at(15, 10), [0, 0, 0]);
    expectColor(pixels.at(22, 60), [128, 0, 128]);
  });

  test.each([
    ['pad', [0, 0, 255]],
    ['repeat', [188, 0, 67]],
    ['reflect', [67, 0, 188]],
  ] as const)('a linear gradient that ends in %s', async (spread, beyond) => {
    const pixels = await draw(filledWith(linear({ to: { x: 40, y: 0 }, spread })));
    expectColor(pixels.at(10, 50), [188, 0, 67], 12);
    expectColor(pixels.at(50, 50), [...beyond], 12);
  });

  test('a gradient that fades out, in a moved and faded group', async () => {
    const stops = [
      { offset: 0, color: BLUE },
      { offset: 1, color: { ...BLUE, alpha: 0 } },
    ];
    const pixels = await draw({
      kind: 'group',
      opacity: 0.5,
      transform: translation(40, 0),
      items: [filledWith(linear({ stops }))],
    });
    expectColor(pixels.at(41, 50), [128, 128, 255]);
    expectColor(pixels.at(90, 50), [191, 191, 255]);
  });

  test('a data bar has a sharp end, and stripes repeat', async () => {
    const stops = [
      { offset: 0.6, color: RED },
      { offset: 0.6, color: { ...RED, alpha: 0 } },
    ];
    const bar = await draw(filledWith(linear({ stops })));
    expectColor(bar.at(1, 50), [255, 0, 0]);
    expectColor(bar.at(59, 50), [255, 0, 0]);
    expectColor(bar.at(60, 50), [255, 255, 255]);
    const stripes = await draw(filledWith(linear({ stops, to: { x: 0, y: 10 }, spread: 'repeat' })));
    expectColor(stripes.at(50, 83), [255, 0, 0]);
    expectColor(stripes.at(50, 88), [255, 255, 255]);
  });

  test('a jump at the end of a blend sets the colour beyond it', async () => {
    const stops = [
      { offset: 0, color: RED },
      { offset: 1, color: BLUE },
      { offset: 1, color: BLACK },
    ];
    expectColor((await draw(filledWith(linear({ stops, to: { x: 50, y: 0 } })))).at(80, 50), [0, 0, 0]);
  });

  test('a repeating radial gradient, stretched', async () => {
    const centre = { x: 0, y: 0 };
    const radial = { kind: 'radial', focus: centre, centre, focusRadius: 0, radius: 20 } as const;
    const pixels = await draw(filledWith({ ...linear({ spread: 'repeat', transform: scaling(2, 1) }), ...radial }));
    expectColor(pixels.at(60, 0), [124, 0, 131], 14);
    expectColor(pixels.at(0, 30), [121, 0, 134], 14);
  });

  test('a pattern follows the group that it is in', async () => {
    const pattern: Paint = {
      kind: 'pattern',
      tile: { width: 20, height: 20 },
      items: [fill(RED, rect(0, 0, 10, 30))],
      transform: IDENTITY,
    };
    const pixels = await draw({ kind: 'group', transform: translation(10, 0), items: [filledWith(pattern)] });
    expectColor(pixels.at(55, 70), [255, 0, 0]);
    expectColor(pixels.at(65, 70), [255, 255, 255]);
  });

  test('a group fades as one, and is clipped in its own space', async () => {
    const items = [fill(RED, ALL), fill(BLUE, ALL)];
    const pixels = await draw(
      { kind: 'group', items, opacity: 0.5, clip: { path: rectPath(rect(0, 0, 20, 20)) }, transform: scaling(2) },
      fill(BLACK, rect(80, 80, 20, 20)),
    );
    expectColor(pixels.at(35, 35), [128, 128, 255]);
    expectColor(pixels.at(45, 35), [255, 255, 255]);
    expectColor(pixels.at(90, 90), [0, 0, 0]);
  });

  test.each([
    ['luminance', [255, 255, 255]],
    ['alpha', [255, 0, 0]],
  ] as const)('a mask by %s', async (mode, underBlack) => {
    const mask = { mode, items: [fill(WHITE, rect(0, 0, 30, 100)), fill(BLACK, rect(30, 0, 30, 100))] };
    const pixels = await draw({ kind: 'group', mask, items: [fill(RED, ALL)] });
    expectColor(pixels.at(15, 50), [255, 0, 0]);
    expectColor(pixels.at(45, 50), [...underBlack]);
    expectColor(pixels.at(80, 50), [255, 255, 255]);
  });

  test('a filter', async () => {
    const filter = {
      region: rect(10, 10, 80, 80),
      primitives: [{ name: 'feGaussianBlur', attributes: { stdDeviation: '4' } }],
    };
    const pixels = await draw({ kind: 'group', filter, items: [fill(BLACK, rect(30.5, 30, 40, 40))] });
    expectColor(pixels.at(50, 50), [0, 0, 0]);
    expectColor(pixels.at(30, 50), [128, 128, 128], 20);
  });

  test.each([
    ['png', 'srgb'],
    ['jpeg', 'srgb'],
    ['jpeg', 'cmyk'],
    ['jpeg', 'b-w'],
    ['png', 'b-w'],
    ['png', 'rgb16'],
  ] as const)('a %s picture in %s is the right way up', async (kind, space) => {
    const data = Buffer.concat([Buffer.alloc(32 * 16 * 3, 0), Buffer.alloc(32 * 16 * 3, 255)]);
    const bytes = await sharp(data, { raw: { width: 32, height: 32, channels: 3 } })
      .toColourspace(space)
      .toFormat(kind)
      .toBuffer();
    const pixels = await draw(fill(RED, ALL), {
      kind: 'image',
      bitmap: { format: kind, width: 32, height: 32, bytes },
      rect: ALL,
    });
    expectColor(pixels.at(50, 10), [0, 0, 0], 45);
    expectColor(pixels.at(50, 90), [255, 255, 255]);
  });

  test('a picture with alpha', async () => {
    const create = { width: 2, height: 2, channels: 4, background: { ...BLUE, alpha: 0.5 } } as const;
    const bitmap: Bitmap = { format: 'png', width: 2, height: 2, bytes: await sharp({ create }).png().toBuffer() };
    expectColor((await draw(fill(RED, ALL), { kind: 'image', bitmap, rect: ALL })).at(50, 50), [127, 0, 128]);
  });

  test('text, turned, with a gradient, and in synthetic styles', async () => {
    const big = (x: number, y: number) => text('I', x, y, { size: 100, weight: 700 });
    const turned = await draw({ kind: 'group', transform: rotation(90), items: [big(0, -10)] });
    expectColor(turned.at(50, 14), [0, 0, 0]);
    expectColor((await draw({ ...big(36, 90), fill: linear() })).at(50, 50), [126, 0, 129]);
    const plain = big(0, 90);
    expectColor((await draw({ ...plain, run: { ...plain.run, syntheticItalic: true } })).at(29, 28), [0, 0, 0]);
    expectColor((await draw({ ...plain, run: { ...plain.run, syntheticBold: true } })).at(21, 50), [0, 0, 0]);
    expectColor((await draw(plain)).at(22, 28), [255, 255, 255]);
  });

  test.each([0.37, 0.71, 1, 1.13])('no paper shows between touching fills at scale %d', async (scale) => {
    const cells = Array.from({ length: 900 }, (_, index) =>
      rect((index % 30) * 10.3, Math.floor(index / 30) * 9.7, 10.3, 9.7),
    );
    const colors = [RED, BLUE, BLACK];
    const items = colors.map((color, which) =>
      fill(color, ...cells.filter((_, index) => ((index * index) % 7) % 3 === which)),
    );
    const { data } = await draw({ kind: 'group', transform: scaling(scale), items });
    expect(Math.max(...data.filter((_, index) => index % 3 === 1))).toBeLessThan(20);
  });
});
