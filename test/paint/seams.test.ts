import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodePixels } from '../display/support.js';
import type { Pixels } from '../support/read-pdf.js';
import { drawn } from './support.js';

/** No colour here has any red, so the white paper shows wherever a pixel has some. */
const FILLS = {
  plain: ['background: #036', 'background: #063', 'background: #009'],
  bars: ['background: linear-gradient(90deg, #036 37%, #063 37%)', 'background: #009'],
  blends: ['background: linear-gradient(#036, #063)', 'background: #009'],
  shadows: ['background: #036; box-shadow: inset 0 0 0 999px #0002', 'background: #063'],
  positioned: ['background: #036; position: relative', 'background: #063'],
  ruled: ['background: #036; border: 0.4pt solid #000', 'background: #063'],
};

/** A seam shows as about 60, and the one pixel where four fills meet as up to 16. */
const MOST_RED = 20;

function mostRed({ width, height, data }: Pixels): number {
  const margin = 4;
  let most = 0;
  for (let y = margin; y < height - margin; y++) {
    for (let x = margin; x < width - margin; x++) most = Math.max(most, data[(y * width + x) * 3]);
  }
  return most;
}

test.each(Object.entries(FILLS))('no paper shows between %s cells', (_, fills) => {
  const size = fc.integer({ min: 90, max: 300 }).map((tenths) => tenths / 10);
  const row = fc.record({ height: size, cells: fc.array(fc.constantFrom(...fills), { minLength: 4, maxLength: 4 }) });
  const table = fc.record({
    model: fc.constantFrom('border-collapse: collapse', 'border-spacing: 0'),
    width: size,
    rows: fc.array(row, { minLength: 3, maxLength: 3 }),
    dpi: fc.integer({ min: 70, max: 160 }),
  });
  const property = fc.asyncProperty(table, async ({ model, width, rows, dpi }) => {
    const body = rows.map(({ height, cells }) => {
      return `<tr style="height: ${height}px">${cells.map((fill) => `<td style="width: ${width}px; ${fill}">`).join('')}`;
    });
    const { figure, page } = await drawn(`<table style="${model}">${body.join('')}</table>`);
    expect(mostRed(page.pixels(dpi)), 'pdf').toBeLessThan(MOST_RED);
    expect(mostRed(await decodePixels(await figure.png({ dpi }))), 'png').toBeLessThan(MOST_RED);
    expect(mostRed(await decodePixels(Buffer.from(await figure.svg()), dpi)), 'svg').toBeLessThan(MOST_RED);
  });
  return fc.assert(property, { seed: 1, numRuns: 8, endOnFailure: true });
});

test('a rule is as thick as it is declared, though layout gives each a whole px', async () => {
  const inkOf = async (width: string) => {
    const { page } = await drawn(`<table><td style="border-bottom: ${width} solid; padding: 9px"></table>`);
    const pixels = page.pixels(1440);
    const column = Array.from({ length: pixels.height }, (_, y) => 1 - pixels.at(pixels.width / 2, y)[0] / 255);
    return column.reduce((sum, ink) => sum + ink) / 20;
  };
  expect(await inkOf('0.4pt')).toBeCloseTo(0.4, 1);
  expect(await inkOf('1pt')).toBeCloseTo(1, 1);
});

test.each(['0', '9px'])('a fill leaves no fringe outside a white border with radius %s', async (radius) => {
  const css = `margin: 5.3px; width: 20.4px; height: 20.4px; border: 4px solid white; border-radius: ${radius}`;
  const { page } = await drawn(
    `<div style="display: flow-root; background: white"><p style="${css}; background: red">`,
  );
  const pixels = page.pixels(110);
  const greens = Array.from({ length: pixels.width }, (_, x) => pixels.at(x, pixels.height / 2)[1]);
  expect(greens.map((green) => (green < 250 ? 'x' : '.')).join('')).toMatch(/^\.+x+\.+$/);
});

test("a spreadsheet's 2pt double rule has two lines", async () => {
  const pixels = (await drawn('<table><td style="border-bottom: 2pt double; padding: 9px"></table>')).page.pixels(600);
  const column = Array.from({ length: pixels.height }, (_, y) => (pixels.at(pixels.width / 2, y)[0] < 128 ? 'x' : '.'));
  expect(column.join('')).toMatch(/^\.+x+\.+x+\.+$/);
});
