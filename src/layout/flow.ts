// The state of one block formatting context, in its own coordinates: how far down it is filled,
// which margins are collapsing there, and its floats.
import type { ComputedStyle } from '../style/computed.js';
import { marginOf } from './box-model.js';
import type { BlockLevelFragment } from './fragments.js';
import { largest, UNIT } from './units.js';

/** A horizontal stretch. */
export interface Band {
  readonly left: number;
  readonly right: number;
}

interface Float extends Band {
  readonly side: 'left' | 'right';
  readonly top: number;
  readonly bottom: number;
}

/** A block's top edge is unknown until something stops its margin from collapsing with what follows. */
export interface BlockStart {
  top: number | undefined;
}

export class Flow {
  y: number;
  #positiveMargin = 0;
  #negativeMargin = 0;
  #unsettled: BlockStart[] = [];
  #floats: Float[] = [];

  constructor(top: number) {
    this.y = top;
  }

  /** Where content would start now. */
  get next(): number {
    return this.y + this.#positiveMargin + this.#negativeMargin;
  }

  get hasFloats(): boolean {
    return this.#floats.length > 0;
  }

  addMargin(margin: number): void {
    this.#positiveMargin = Math.max(this.#positiveMargin, margin);
    this.#negativeMargin = Math.min(this.#negativeMargin, margin);
  }

  openBlock(): BlockStart {
    const start = { top: undefined };
    this.#unsettled.push(start);
    return start;
  }

  /** For an empty block, whose margins collapse through it. */
  abandonBlock(): void {
    this.#unsettled.pop();
  }

  /** Ends the collapsing of margins. */
  settle(): void {
    this.moveTo(this.next);
    if (this.#unsettled.length === 0) return;
    for (const start of this.#unsettled) start.top = this.y;
    this.#unsettled = [];
  }

  /** Drops any collapsing margins. */
  moveTo(y: number): void {
    this.y = y;
    this.#positiveMargin = 0;
    this.#negativeMargin = 0;
  }

  /** The bottom of the floats on these sides. */
  clearance(sides: ComputedStyle['clear']): number {
    const cleared = this.#floats.filter(({ side }) => sides === 'both' || side === sides);
    return largest(cleared, (float) => float.bottom, Number.NEGATIVE_INFINITY);
  }

  /** The part of `container` that floats leave free from `top` down for `height`. */
  band(container: Band, top: number, height: number): Band {
    if (this.#floats.length === 0) return container;
    let { left, right } = container;
    for (const float of this.#floats) {
      if (float.bottom <= top || float.top >= top + Math.max(height, UNIT)) continue;
      if (float.side === 'left') left = Math.max(left, float.right);
      else right = Math.min(right, float.left);
    }
    return { left, right };
  }

  /** The first position from `top` down that has room for `width`, or where no float narrows the container. */
  findRoom(container: Band, top: number, width: number, height: number): number {
    let y = top;
    for (;;) {
      const { left, right } = this.band(container, y, height);
      if (right - left + UNIT >= width || (left === container.left && right === container.right)) return y;
      y = -largest(
        this.#floats.filter(({ bottom }) => bottom > y),
        (float) => -float.bottom,
        Number.NEGATIVE_INFINITY,
      );
    }
  }

  placeFloat(fragment: BlockLevelFragment, container: Band, highest: number): void {
    const { style } = fragment.box;
    const margin = marginOf(style, container.right - container.left);
    const width = fragment.width + margin.left + margin.right;
    const height = fragment.height + margin.top + margin.bottom;
    const from = Math.max(highest, this.#floats.at(-1)?.top ?? highest, this.clearance(style.clear));
    const top = this.findRoom(container, from, width, height);
    const band = this.band(container, top, height);
    const side = style.float === 'right' ? 'right' : 'left';
    const left = side === 'left' ? band.left : band.right - width;
    this.#floats.push({ side, left, right: left + width, top, bottom: top + height });
    fragment.x = left + margin.left;
    fragment.y = top + margin.top;
  }
}
