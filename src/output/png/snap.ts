// Moves the edges of upright fills onto the pixel grid, so that they are sharp and meet without a seam.
// A rule is placed on the grid but keeps its weight: equal rules look equal, and a thinner one looks thinner.
import { IDENTITY, type Matrix, multiply, type Rect } from '../../base/geometry.js';
import type { DisplayItem } from '../../display/list.js';
import { type Path, rectPath } from '../../display/path.js';
import { asRect } from '../../display/path-geometry.js';
import { closeSeams } from '../../display/seams.js';

/** In pixels. Rounding each edge of anything thicker changes its weight too little to see. */
const THICKEST_RULE = 32;
/** A rule's weight changes by this share at most, to become whole pixels. */
const WEIGHT_TOLERANCE = 0.1;
const STEPS_PER_PIXEL = 64;

/** Where the edges along one axis go. Edges that coincide stay together. */
class Axis {
  readonly #ruleEdges = new Map<number, number>();

  addRule(start: number, weight: number): void {
    if (!(weight > 0 && weight <= THICKEST_RULE)) return;
    const drawn = Axis.#drawnWeight(weight);
    const [first, second] = [Axis.#key(start), Axis.#key(start + weight)];
    const far = this.#ruleEdges.get(second);
    const centred = Math.round(start + (weight - Math.ceil(drawn)) / 2);
    const near = this.#ruleEdges.get(first) ?? (far === undefined ? centred : Axis.#closeTo(start, far - drawn));
    this.#ruleEdges.set(first, near);
    this.#ruleEdges.set(second, far ?? Axis.#closeTo(start + weight, near + drawn));
  }

  /** Gives the new start and length. */
  snap(start: number, length: number): [start: number, length: number] {
    const near = this.#edge(start);
    const between = this.#edge(start + length) - near;
    // A rule's edge may be shared with a rule of another weight.
    return [near, length <= THICKEST_RULE && between <= 0 ? Axis.#drawnWeight(length) : between];
  }

  #edge(position: number): number {
    return this.#ruleEdges.get(Axis.#key(position)) ?? Math.round(position);
  }

  /** Along a row of touching rules or small cells, the rounding of their weights must not add up. */
  static #closeTo(position: number, wanted: number): number {
    return Math.abs(wanted - position) <= 1 ? wanted : Math.round(position);
  }

  static #key(position: number): number {
    return Math.round(position * STEPS_PER_PIXEL);
  }

  static #drawnWeight(weight: number): number {
    return Math.abs(Math.round(weight) - weight) <= weight * WEIGHT_TOLERANCE ? Math.round(weight) : weight;
  }
}

interface Grid {
  readonly across: Axis;
  readonly down: Axis;
}

/** The items' space must be pixels. */
export function snapToPixels(items: readonly DisplayItem[]): readonly DisplayItem[] {
  const grid = { across: new Axis(), down: new Axis() };
  findRules(items, IDENTITY, grid);
  return snapList(items, IDENTITY, grid);
}

function isUpright([a, b, c, d]: Matrix): boolean {
  return a > 0 && d > 0 && b === 0 && c === 0;
}

function findRules(items: readonly DisplayItem[], matrix: Matrix, grid: Grid): void {
  if (!isUpright(matrix)) return;
  const [a, , , d, e, f] = matrix;
  for (const item of items) {
    if (item.kind === 'group') findRules(item.items, multiply(matrix, item.transform ?? IDENTITY), grid);
    if (item.kind !== 'rects') continue;
    for (const rect of item.rects) {
      if (rect.width <= rect.height) grid.across.addRule(a * rect.x + e, a * rect.width);
      if (rect.height <= rect.width) grid.down.addRule(d * rect.y + f, d * rect.height);
    }
  }
}

function snapList(items: readonly DisplayItem[], matrix: Matrix, grid: Grid): readonly DisplayItem[] {
  const snapRect = (rect: Rect, [a, , , d, e, f]: Matrix): Rect => {
    const [x, width] = grid.across.snap(a * rect.x + e, a * rect.width);
    const [y, height] = grid.down.snap(d * rect.y + f, d * rect.height);
    return { x: (x - e) / a, y: (y - f) / d, width: width / a, height: height / d };
  };
  const snapPath = (path: Path, space: Matrix): Path => {
    const rect = isUpright(space) && asRect(path);
    return rect ? rectPath(snapRect(rect, space)) : path;
  };
  const snapped = items.map((item): DisplayItem => {
    if (item.kind === 'group') {
      const inner = multiply(matrix, item.transform ?? IDENTITY);
      const clip = item.clip && { ...item.clip, path: snapPath(item.clip.path, inner) };
      return { ...item, clip, items: snapList(item.items, inner, grid) };
    }
    if (!isUpright(matrix)) return item;
    if (item.kind === 'rects') return { ...item, rects: item.rects.map((rect) => snapRect(rect, matrix)) };
    // Backgrounds with a gradient or a picture must meet their plain neighbours.
    const isBackground = item.kind === 'path' && item.fill && 'kind' in item.fill && !item.stroke;
    return isBackground ? { ...item, path: snapPath(item.path, matrix) } : item;
  });
  return closeSeams(snapped);
}
