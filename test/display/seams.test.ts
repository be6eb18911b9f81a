import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLACK } from '../../src/base/color.js';
import type { DisplayItem, RectsItem } from '../../src/display/list.js';
import { closeSeams } from '../../src/display/seams.js';
import { BLUE, fill, RED, rect } from './support.js';

/** The colours that can be seen at a point, topmost first. */
function seenAt(items: readonly DisplayItem[], px: number, py: number) {
  const covering = (items as RectsItem[]).filter(({ rects }) =>
    rects.some(({ x, y, width, height }) => px > x && px < x + width && py > y && py < y + height),
  );
  const colors = covering.map(({ color }) => color).reverse();
  return colors.slice(0, colors.findIndex((color) => color.alpha === 1) + 1 || undefined);
}

test('the cells of a block become one rectangle', () => {
  const cells = [0, 1, 2].flatMap((row) => [0, 1].map((column) => rect(column * 10, row * 5, 10, 5)));
  expect(closeSeams([fill(RED, ...cells)])).toEqual([fill(RED, rect(0, 0, 20, 15))]);
});

test('closing seams changes nothing that can be seen', () => {
  const small = (min: number) => fc.integer({ min, max: 4 });
  const rects = fc.array(
    fc.tuple(small(0), small(0), small(1), small(1)).map((values) => rect(...values)),
    { maxLength: 4 },
  );
  const layer = fc
    .tuple(fc.constantFrom(RED, BLUE, { ...BLACK, alpha: 0.5 }), rects)
    .map(([color, list]) => fill(color, ...list));
  const points = Array.from({ length: 256 }, (_, index) => [
    (index % 16) / 2 + 0.25,
    Math.floor(index / 16) / 2 + 0.25,
  ]);
  const picture = (items: readonly DisplayItem[]) => JSON.stringify(points.map(([x, y]) => seenAt(items, x, y)));
  fc.assert(
    fc.property(fc.array(layer, { maxLength: 4 }), (items) => picture(closeSeams(items)) === picture(items)),
    { seed: 1, numRuns: 300 },
  );
});
