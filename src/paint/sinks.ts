// Where painting goes. Rectangles of one colour become one item, so that no seam shows between them.
import { type Color, sameColor } from '../base/color.js';
import type { Rect } from '../base/geometry.js';
import type { DisplayItem } from '../display/list.js';

export interface Sink {
  fill(rect: Rect, color: Color): void;
  add(item: DisplayItem): void;
}

interface OpenRects {
  readonly kind: 'rects';
  readonly rects: Rect[];
  readonly color: Color;
}

function leavesMark({ width, height }: Rect, color: Color): boolean {
  return color.alpha > 0 && width > 0 && height > 0;
}

/** Keeps the order of painting. */
export class Layer implements Sink {
  readonly items: DisplayItem[] = [];
  #open: OpenRects | undefined;

  fill(rect: Rect, color: Color): void {
    if (!leavesMark(rect, color)) return;
    // Translucent fills that overlap must darken each other.
    if (this.#open && color.alpha === 1 && sameColor(this.#open.color, color)) this.#open.rects.push(rect);
    else {
      this.#open = { kind: 'rects', rects: [rect], color };
      this.items.push(this.#open);
    }
  }

  add(item: DisplayItem): void {
    this.items.push(item);
    this.#open = undefined;
  }

  addAll(items: Iterable<DisplayItem>): void {
    for (const item of items) this.add(item);
  }
}

/** For things that don't overlap, such as a table's cells: all fills go first, by colour. */
export class Batch implements Sink {
  readonly #fills = new Map<number, OpenRects>();
  readonly #others: DisplayItem[] = [];

  fill(rect: Rect, color: Color): void {
    if (!leavesMark(rect, color)) return;
    const key = ((color.r * 256 + color.g) * 256 + color.b) * 2 + color.alpha;
    const known = this.#fills.get(key);
    if (!known) this.#fills.set(key, { kind: 'rects', rects: [rect], color });
    else if (sameColor(known.color, color)) known.rects.push(rect);
    else this.#others.push({ kind: 'rects', rects: [rect], color });
  }

  add(item: DisplayItem): void {
    this.#others.push(item);
  }

  get items(): DisplayItem[] {
    return [...this.#fills.values(), ...this.#others];
  }
}
