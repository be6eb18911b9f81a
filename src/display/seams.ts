// A renderer smooths each shape on its own, so where two fills meet inside a pixel the paper shows through
// as a hairline. We run the earlier fill a little way under the later one, which changes nothing else.
import type { Rect } from '../base/geometry.js';
import { remember } from '../base/remember.js';
import type { DisplayItem } from './list.js';
import { rectPath } from './path.js';
import { asRect } from './path-geometry.js';

/** In px: a whole pixel for a viewer that is zoomed out to a third. */
const UNDERLAP = 3;
/** Edges this close touch. */
const STEPS_PER_PX = 256;

/** A rectangle's edge, which runs from `start` to `end`, and the depth of the rectangle behind it. */
interface Edge {
  readonly start: number;
  readonly end: number;
  readonly depth: number;
  readonly layer: Layer;
}

interface Layer {
  readonly order: number;
  readonly opaque: boolean;
  readonly rects: Rect[];
}

/** The edges on one line: of the rectangles that end there, and of those that begin there. */
interface Line {
  readonly position: number;
  readonly before: Edge[];
  readonly after: Edge[];
}

/** Does not look inside groups. */
export function closeSeams(items: readonly DisplayItem[]): readonly DisplayItem[] {
  if (items.length < 2 && items[0]?.kind !== 'rects') return items;
  const layers = items.map(layerOf);
  const filled = layers.filter((layer) => layer !== undefined);
  if (filled.length > 1) {
    const [upright, level] = [findLines(filled, true), findLines(filled, false)];
    for (const line of upright) underlap(line, true);
    for (const line of level) underlap(line, false);
  }
  return items.map((item, order) => {
    const rects = layers[order]?.rects;
    if (!rects) return item;
    return item.kind === 'rects' ? { ...item, rects } : { ...item, path: rects.flatMap(rectPath), fillRule: 'nonzero' };
  });
}

/** For plain fills, and for a rectangle with a gradient. */
function layerOf(item: DisplayItem, order: number): Layer | undefined {
  if (item.kind === 'rects') return { order, opaque: item.color.alpha >= 1, rects: mergeRuns(item.rects) };
  if (item.kind !== 'path' || item.stroke || !item.fill || !('stops' in item.fill)) return undefined;
  const rect = asRect(item.path);
  return rect && { order, opaque: item.fill.stops.every(({ color }) => color.alpha >= 1), rects: [rect] };
}

function same(first: number, second: number): boolean {
  return Math.abs(first - second) < 0.5 / STEPS_PER_PX;
}

/** Joins each rectangle to the one before it where they make one, as the cells of a row do. */
function mergeRuns(rects: readonly Rect[]): Rect[] {
  const merged: Rect[] = [];
  for (let rect of rects) {
    if (!(rect.width > 0 && rect.height > 0)) continue;
    for (let joined = join(merged.at(-1), rect); joined; joined = join(merged.at(-1), rect)) {
      rect = joined;
      merged.pop();
    }
    merged.push(rect);
  }
  return merged;
}

function join(first: Rect | undefined, second: Rect): Rect | undefined {
  if (!first) return undefined;
  const { x, y, width, height } = first;
  if (same(y, second.y) && same(height, second.height) && same(x + width, second.x)) {
    return { x, y, width: second.x + second.width - x, height };
  }
  if (same(x, second.x) && same(width, second.width) && same(y + height, second.y)) {
    return { x, y, width, height: second.y + second.height - y };
  }
  return undefined;
}

function findLines(layers: readonly Layer[], upright: boolean): Iterable<Line> {
  const lines = new Map<number, Line>();
  const lineAt = (position: number) =>
    remember(lines, Math.round(position * STEPS_PER_PX), (): Line => ({ position, before: [], after: [] }));
  for (const layer of layers) {
    for (const { x, y, width, height } of layer.rects) {
      const edge = upright
        ? { start: y, end: y + height, depth: width, layer }
        : { start: x, end: x + width, depth: height, layer };
      lineAt(upright ? x : y).after.push(edge);
      lineAt(upright ? x + width : y + height).before.push(edge);
    }
  }
  return lines.values();
}

function underlap({ position, before, after }: Line, upright: boolean): void {
  forEachOverlap(before, after, (first, second) => {
    const [lower, upper] = first.layer.order < second.layer.order ? [first, second] : [second, first];
    if (lower.layer === upper.layer || !upper.layer.opaque) return;
    const start = Math.max(first.start, second.start);
    const length = Math.min(first.end, second.end) - start;
    // The strip also reaches back into its own fill, so that rounding can't part them.
    const [under, back] = [Math.min(UNDERLAP, upper.depth / 2), Math.min(UNDERLAP, lower.depth / 2)];
    const from = position - (lower === first ? back : under);
    lower.layer.rects.push(
      upright
        ? { x: from, y: start, width: under + back, height: length }
        : { x: start, y: from, width: length, height: under + back },
    );
  });
}

/** Edges that pile up on one line are compared with this many others at most, which keeps the work linear. */
const MAX_OPEN_EDGES = 8;

function forEachOverlap(firsts: Edge[], seconds: Edge[], visit: (first: Edge, second: Edge) => void): void {
  if (firsts.length === 0 || seconds.length === 0) return;
  for (const edges of [firsts, seconds]) edges.sort((a, b) => a.start - b.start);
  let open: Edge[] = [];
  let next = 0;
  for (const first of firsts) {
    for (let second = seconds[next]; second && second.start < first.end; second = seconds[++next]) open.push(second);
    open = open.filter((second) => second.end > first.start);
    for (const second of open) if (second.start < first.end) visit(first, second);
    open = open.slice(-MAX_OPEN_EDGES);
  }
}
