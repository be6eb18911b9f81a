import { type Color, sameColor } from '../base/color.js';
import {
  inflate,
  intersection,
  type Matrix,
  multiply,
  type Point,
  type Rect,
  transformRect,
} from '../base/geometry.js';
import { remember } from '../base/remember.js';
import { cornersInGradient, offsetOf, unrolledStops } from './gradient-range.js';
import type { ColorStop, DisplayItem, LinearGradient, PathItem, RectsItem } from './list.js';
import { asRect, pathBounds } from './path-geometry.js';

/**
 * A fill whose linear gradient only ever jumps from colour to colour, as a data bar or stripes do, redrawn as
 * plain bands. Renderers blur the jumps of a gradient, and in PDF each transparent one would need a mask.
 */
export function solidBands({ path, fill, fillRule, stroke }: PathItem): DisplayItem[] | undefined {
  if (!fill || !('kind' in fill) || fill.kind !== 'linear' || !onlyJumps(fill.stops)) return undefined;
  const bounds = pathBounds(path);
  const found = bounds && findBands(fill, bounds);
  if (!found) return undefined;
  const { bands, transform } = found;
  const box = asRect(path);
  const isUpright = transform[0] * transform[1] === 0 && transform[2] * transform[3] === 0;
  const cut = (rect: Rect) => (box && intersection(transformRect(transform, rect), box)) ?? [];
  const items: DisplayItem[] =
    box && isUpright
      ? bands.map((band) => ({ ...band, rects: band.rects.flatMap(cut) }))
      : [{ kind: 'group', clip: { path, rule: fillRule }, items: [{ kind: 'group', transform, items: bands }] }];
  return stroke ? [...items, { kind: 'path', path, stroke }] : items;
}

function onlyJumps(stops: readonly ColorStop[]): boolean {
  return stops.every(({ offset, color }, index) => {
    const before = stops[index - 1];
    if (!before || before.offset === offset) return true;
    return sameColor(before.color, color) || (before.color.alpha === 0 && color.alpha === 0);
  });
}

/** The bands run across the x axis of a space that `transform` places. */
function findBands(gradient: LinearGradient, bounds: Rect): { bands: RectsItem[]; transform: Matrix } | undefined {
  const { from, to } = gradient;
  const along: Point = { x: to.x - from.x, y: to.y - from.y };
  // The bands overshoot, so that only the clip smooths the edge of the shape.
  const area = inflate(bounds, Math.max(bounds.width, bounds.height) / 16);
  const corners = cornersInGradient(gradient, area);
  if (corners.length === 0 || (along.x === 0 && along.y === 0)) return undefined;
  const sideways = { ...gradient, to: { x: from.x - along.y, y: from.y + along.x } };
  const offsets = corners.map((corner) => offsetOf(gradient, corner));
  const sides = corners.map((corner) => offsetOf(sideways, corner));
  const [y, height] = [Math.min(...sides), Math.max(...sides) - Math.min(...sides)];

  const bands = new Map<string, { color: Color; rects: Rect[] }>();
  const stops = unrolledStops(gradient, area);
  let x = Math.min(...offsets);
  // The first stop's colour also pads what comes before it.
  [...stops.slice(0, 1), ...stops].forEach(({ color }, index) => {
    const end = Math.min(stops[index]?.offset ?? Infinity, Math.max(...offsets));
    if (end <= x) return;
    const key = `${color.r} ${color.g} ${color.b} ${color.alpha}`;
    remember(bands, key, () => ({ color, rects: [] as Rect[] })).rects.push({ x, y, width: end - x, height });
    x = end;
  });
  return {
    bands: [...bands.values()].filter(({ color }) => color.alpha > 0).map((band) => ({ kind: 'rects', ...band })),
    transform: multiply(gradient.transform, [along.x, along.y, -along.y, along.x, from.x, from.y]),
  };
}
