import { invert, type Point, type Rect, transformPoint } from '../base/geometry.js';
import type { ColorStop, LinearGradient, RadialGradient } from './list.js';

export type Gradient = LinearGradient | RadialGradient;

/** Stripes finer than this are lost on any paper. */
const MAX_REPEATS = 2000;

export function cornersInGradient(gradient: Gradient, { x, y, width, height }: Rect): Point[] {
  const inverse = invert(gradient.transform);
  if (!inverse) return [];
  const points = [x, x + width].flatMap((across) => [y, y + height].map((down) => ({ x: across, y: down })));
  return points.map((point) => transformPoint(inverse, point));
}

/** How far along a linear gradient a point lies, from 0 at its start to 1 at its end. */
export function offsetOf({ from, to }: LinearGradient, point: Point): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  return ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy);
}

/** PDF can only pad a gradient. These stops repeat as often as covers `bounds`, so offsets go beyond 0 and 1. */
export function unrolledStops(gradient: Gradient, bounds: Rect): ColorStop[] {
  return unrolled(gradient, ...offsetRange(gradient, cornersInGradient(gradient, bounds)));
}

/** The stops, repeated as often as covers the offsets from `low` to `high`. */
export function unrolled(gradient: Pick<Gradient, 'stops' | 'spread'>, low: number, high: number): ColorStop[] {
  const [first, last] = [gradient.stops[0], gradient.stops.at(-1)] as [ColorStop, ColorStop];
  const period = [{ ...first, offset: 0 }, ...gradient.stops, { ...last, offset: 1 }];
  if (gradient.spread === 'pad') return period;
  const mirrored = period.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
  const start = Math.floor(low) || 0;
  const count = Math.min(MAX_REPEATS, Math.max(1, Math.ceil(high) - start || 1));
  return Array.from({ length: count }, (_, index) => start + index).flatMap((repeat) => {
    const stops = gradient.spread === 'reflect' && repeat % 2 !== 0 ? mirrored : period;
    return stops.map(({ offset, color }) => ({ offset: offset + repeat, color }));
  });
}

function offsetRange(gradient: Gradient, corners: readonly Point[]): [low: number, high: number] {
  if (gradient.kind === 'linear') {
    const offsets = corners.map((corner) => offsetOf(gradient, corner));
    return [Math.min(...offsets), Math.max(...offsets)];
  }
  const { focus, centre, radius, focusRadius } = gradient;
  const distance = (point: Point) => Math.hypot(point.x - focus.x, point.y - focus.y);
  const growth = radius - focusRadius;
  // The circles gain on the far corner by this much with each repeat.
  const gain = Math.max(growth - distance(centre), Math.abs(growth) / 50);
  return [growth > 0 ? -focusRadius / growth : 0, Math.max(...corners.map(distance)) / gain];
}
