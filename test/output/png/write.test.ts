import sharp from 'sharp';
import { expect, test } from 'vitest';
import { BLACK, TRANSPARENT, WHITE } from '../../../src/base/color.js';
import { writePng } from '../../../src/output/png/index.js';
import { decodePixels, fill, pageOf, RED, rect, text } from '../../display/support.js';

test('the size follows the DPI, which is recorded', async () => {
  const png = await writePng(pageOf([], 192, 96), { dpi: 300, background: WHITE });
  expect(await sharp(png).metadata()).toMatchObject({ width: 600, height: 300, density: 300, hasAlpha: false });
});

test('the background can be transparent', async () => {
  const png = await writePng(pageOf([fill(RED, rect(0, 0, 1, 1))], 2, 1), { dpi: 96, background: TRANSPARENT });
  expect([...(await sharp(png).raw().toBuffer())]).toEqual([255, 0, 0, 255, 0, 0, 0, 0]);
});

test.each([72, 96, 150, 300, 600])('at %d dpi, equal rules are equal and thinner ones thinner', async (dpi) => {
  const points = [0.2, 0.4, 0.5, 0.75, 1, 1.5, 2];
  const inks = [];
  for (const weight of points) {
    const rules = [10, 30.3, 50.55, 70.8].map((y) => rect(0, y, 100, (weight * 96) / 72));
    const pixels = await decodePixels(await writePng(pageOf([fill(BLACK, ...rules)]), { dpi, background: WHITE }));
    const ink = [0, 0, 0, 0];
    for (let y = 0; y < pixels.height * 0.8; y++)
      ink[Math.floor((y / pixels.height) * 5)] += 1 - pixels.at(20, y)[0] / 255;
    for (const each of ink) expect(each).toBeCloseTo(ink[0], 1);
    expect(Math.abs(ink[0] / ((weight * dpi) / 72) - 1)).toBeLessThan(0.13);
    inks.push(ink[0]);
  }
  for (let index = 1; index < inks.length; index++) expect(inks[index]).toBeGreaterThan(inks[index - 1]);
});

test.each([
  [20, 40_000],
  [40_000, 20],
])('a page of %d by %d pixels is drawn in tiles that join', async (width, height) => {
  const [x, y] = [width / 2 - 5, height / 2 + 5];
  const items = (dx: number, dy: number) => [{ kind: 'group', items: [text('W', x - dx, y - dy)] } as const];
  const options = { dpi: 96, background: WHITE };
  const whole = await writePng(pageOf(items(0, 0), width, height), options);
  const [left, top] = [width / 2 - 10, height / 2 - 10];
  const middle = await sharp(whole).extract({ left, top, width: 20, height: 20 }).raw().toBuffer();
  const alone = await decodePixels(await writePng(pageOf(items(left, top), 20, 20), options));
  expect(Math.min(...middle)).toBeLessThan(60);
  expect(Math.max(...middle.map((value, index) => Math.abs(value - alone.data[index])))).toBeLessThan(8);
});

test('too many pixels are refused before anything is painted', async () => {
  const page = { width: 600, height: 900, paint: () => expect.unreachable() };
  await expect(writePng(page, { dpi: 10_000, background: WHITE })).rejects.toMatchObject({ code: 'limit-exceeded' });
});

test('many small cells end where they should', async () => {
  const cells = Array.from({ length: 40 }, (_, index) =>
    fill(index % 2 ? BLACK : RED, rect(0, index * 2.15, 100, 2.15)),
  );
  const pixels = await decodePixels(await writePng(pageOf(cells), { dpi: 96, background: WHITE }));
  expect([pixels.at(50, 84)[1], pixels.at(50, 87)[1]]).toEqual([0, 255]);
});

test('blurs run on across the tiles that a page with many of them is cut into', async () => {
  const primitives = [{ name: 'feGaussianBlur', attributes: { stdDeviation: '8' } }];
  const bars = Array.from({ length: 30 }, (_, index) => {
    const filter = { region: rect(index * 50 - 25, 0, 70, 1000), primitives };
    return { kind: 'group', filter, items: [fill(BLACK, rect(index * 50, 0, 20, 1000))] } as const;
  });
  const pixels = await decodePixels(await writePng(pageOf(bars, 1500, 1000), { dpi: 96, background: WHITE }));
  const row = (y: number, from: number) => Array.from({ length: 50 }, (_, x) => pixels.at(from + x, y)[0]);
  expect(Math.min(...row(200, 225))).toBeLessThan(100);
  expect(row(500, 725)).toEqual(row(200, 225));
});
