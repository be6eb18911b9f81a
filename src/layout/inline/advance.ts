import type { InlineBox } from '../../boxes/index.js';
import type { ComputedStyle } from '../../style/computed.js';
import { frameOf, marginOf } from '../box-model.js';
import type { LayoutContext } from '../context.js';
import { snapUp } from '../units.js';
import { type Piece, SOFT_HYPHEN } from './pieces.js';

/** The margin, border and padding at the start or end of an inline box. */
export function edgeWidth({ style }: InlineBox, tag: 'open' | 'close', containerWidth: number): number {
  const side = (tag === 'open') === (style.direction === 'ltr') ? 'left' : 'right';
  const { border, padding } = frameOf(style, containerWidth);
  return marginOf(style, containerWidth)[side] + border[side] + padding[side];
}

export function tabWidth(style: ComputedStyle, position: number, context: LayoutContext): number {
  const space = context.font(style).shape(' ').width;
  const stop = space * style.tabSize;
  if (stop <= 0) return 0;
  const distance = stop - (position % stop);
  return snapUp(distance < space / 2 ? distance + stop : distance);
}

/** What a break after this piece adds to its line. */
export function hyphenWidth(text: string, { item, end }: Piece, context: LayoutContext): number {
  return item.kind === 'text' && text[end - 1] === SOFT_HYPHEN ? snapUp(context.font(item.style).shape('-').width) : 0;
}

/** Adds up pieces along a line. Floats take no room in it. */
export class Advance {
  #position: number;
  #trailingSpace = 0;
  readonly #containerWidth: number;
  readonly #context: LayoutContext;

  constructor(indent: number, containerWidth: number, context: LayoutContext) {
    this.#position = indent;
    this.#containerWidth = containerWidth;
    this.#context = context;
  }

  /** Without the spaces that a line's end would drop. */
  get width(): number {
    return this.#position - this.#trailingSpace;
  }

  get widthWithSpaces(): number {
    return this.#position;
  }

  add(piece: Piece, atomicWidth = 0): void {
    const { item } = piece;
    if (item.kind === 'text') {
      this.#position += piece.width;
      this.#trailingSpace = piece.spaceWidth + (piece.spaceStart === piece.start ? this.#trailingSpace : 0);
    } else if (item.kind === 'open' || item.kind === 'close') {
      if (item.edge) this.#position += edgeWidth(item.box, item.kind, this.#containerWidth);
    } else if (item.kind === 'tab' || item.kind === 'atomic') {
      this.#position += item.kind === 'tab' ? tabWidth(item.style, this.#position, this.#context) : atomicWidth;
      this.#trailingSpace = 0;
    }
  }
}
