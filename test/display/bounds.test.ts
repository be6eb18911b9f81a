import { expect, test } from 'vitest';
import { BLACK, TRANSPARENT } from '../../src/base/color.js';
import { translation } from '../../src/base/geometry.js';
import { inkBounds } from '../../src/display/bounds.js';
import { rectPath } from '../../src/display/path.js';
import { fill, RED, rect, text } from './support.js';

test('what paints nothing has no bounds', () => {
  const area = rect(0, 0, 9, 9);
  expect(
    inkBounds([
      fill(TRANSPARENT, area),
      fill(RED, rect(0, 0, 0, 9)),
      { kind: 'link', rect: area, url: 'https://example.org' },
      { kind: 'group', opacity: 0, items: [fill(RED, area)] },
      { kind: 'group', clip: { path: rectPath(rect(20, 20, 5, 5)) }, items: [fill(RED, area)] },
    ]),
  ).toBeUndefined();
});

test('a group is clipped and then moved', () => {
  const items = [fill(RED, rect(0, 0, 50, 50))];
  const clip = { path: rectPath(rect(40, -5, 30, 30)) };
  expect(inkBounds([{ kind: 'group', items, clip, transform: translation(100, 0) }])).toEqual(rect(140, 0, 10, 25));
});

test('a curve reaches its turning point, and its stroke beyond', () => {
  const path = [
    ['M', 0, 0],
    ['C', 0, 40, 30, 40, 30, 0],
  ] as const;
  expect(inkBounds([{ kind: 'path', path, stroke: { paint: BLACK, width: 2 } }])).toEqual(rect(-1, -1, 32, 32));
});

test('text is its line, and any ink outside it', () => {
  const upright = text('nun', 10, 50);
  const { width, metrics } = upright.run;
  expect(inkBounds([upright])).toEqual(
    rect(10, 50 - metrics.ascent, expect.closeTo(width), expect.closeTo(metrics.ascent + metrics.descent)),
  );
  const slanted = text('f', 0, 50, { families: [{ generic: 'serif' }], italic: true, size: 100 });
  expect(inkBounds([slanted])?.width).toBeGreaterThan(slanted.run.width + 5);
});
