// Turns a line's pieces into the things that stand on it, in logical order.
import type { Box, InlineBox } from '../../boxes/index.js';
import type { GlyphRun, Surroundings } from '../../fonts/types.js';
import type { ComputedStyle } from '../../style/computed.js';
import { marginOf } from '../box-model.js';
import type { LayoutContext } from '../context.js';
import type { BlockLevelFragment } from '../fragments.js';
import { snapUp } from '../units.js';
import { edgeWidth, tabWidth } from './advance.js';
import { type Piece, SOFT_HYPHEN, surroundings } from './pieces.js';

export interface LineSource {
  readonly text: string;
  readonly pieces: readonly Piece[];
  /** The inline boxes that are open at the line's start; left as they are at its end. */
  readonly openBoxes: InlineBox[];
  readonly boxes: ReadonlyMap<Box, BlockLevelFragment> | undefined;
  readonly indent: number;
  /** Last in its paragraph, or before a forced break. */
  readonly isLast: boolean;
}

/** What one line has of an inline box. */
export interface Span {
  readonly box: InlineBox;
  readonly parent: Span | undefined;
  readonly hasStart: boolean;
  hasEnd: boolean;
}

interface LeafBase {
  readonly span: Span | undefined;
  readonly level: number;
  /** Margins included. */
  readonly width: number;
}

export interface TextLeaf extends LeafBase {
  readonly kind: 'text';
  readonly style: ComputedStyle;
  readonly text: string;
  readonly runs: readonly GlyphRun[];
}

/** A gap is a tab, or holds the place of an inline box with nothing in it. */
export type Leaf =
  | TextLeaf
  | (LeafBase & { readonly kind: 'atomic'; readonly fragment: BlockLevelFragment })
  | (LeafBase & { readonly kind: 'absolute'; readonly box: Box })
  | (LeafBase & { readonly kind: 'gap' });

export interface LineLeaves {
  readonly leaves: Leaf[];
  /** With the indent, and the edges of inline boxes. */
  readonly width: number;
}

export function textLeaf(
  text: string,
  style: ComputedStyle,
  span: Span | undefined,
  level: number,
  context: LayoutContext,
  around?: Surroundings,
): TextLeaf {
  const { runs, width } = context.font(style).shape(text, level % 2 === 1, around);
  return { kind: 'text', span, level, width: snapUp(width), style, text, runs };
}

export function leavesOf(source: LineSource, containerWidth: number, context: LayoutContext): LineLeaves {
  const { text, pieces, openBoxes } = source;
  const visibleEnd = endOfVisibleText(source);
  const leaves: Leaf[] = [];
  let width = source.indent;
  let span = openBoxes.reduce<Span | undefined>(
    (parent, box) => ({ box, parent, hasStart: false, hasEnd: false }),
    undefined,
  );
  let spanIsEmpty = span !== undefined;
  const add = (leaf: Leaf): void => {
    leaves.push(leaf);
    width += leaf.width;
    spanIsEmpty = false;
  };

  let textStart: number | undefined;
  for (const [index, { item, start, end, level }] of pieces.entries()) {
    if (item.kind === 'text') {
      textStart ??= start;
      const next = pieces[index + 1];
      if (next?.item === item && next.level === level) continue;
      const hyphenated = !source.isLast && end >= visibleEnd && text[end - 1] === SOFT_HYPHEN;
      const shown = text.slice(textStart, Math.min(end, visibleEnd)) + (hyphenated ? '-' : '');
      if (shown !== '')
        add(textLeaf(shown, item.style, span, level, context, surroundings(text, textStart, end, level)));
      textStart = undefined;
    } else if (item.kind === 'open') {
      openBoxes.push(item.box);
      span = { box: item.box, parent: span, hasStart: item.edge, hasEnd: false };
      spanIsEmpty = true;
      if (item.edge) width += edgeWidth(item.box, 'open', containerWidth);
    } else if (item.kind === 'close' && span) {
      if (spanIsEmpty) add({ kind: 'gap', span, level, width: 0 });
      if (item.edge) width += edgeWidth(item.box, 'close', containerWidth);
      openBoxes.pop();
      span.hasEnd = item.edge;
      span = span.parent;
    } else if (item.kind === 'tab') add({ kind: 'gap', span, level, width: tabWidth(item.style, width, context) });
    else if (item.kind === 'absolute') add({ kind: 'absolute', span, level, width: 0, box: item.box });
    else if (item.kind === 'atomic') {
      const fragment = source.boxes?.get(item.box);
      const margin = marginOf(item.box.style, containerWidth);
      if (fragment) add({ kind: 'atomic', span, level, width: fragment.width + margin.left + margin.right, fragment });
    }
  }
  if (spanIsEmpty) add({ kind: 'gap', span, level: pieces.at(-1)?.level ?? 0, width: 0 });
  return { leaves, width };
}

/** The offset from which the line has only spaces that are dropped or hang. Preserved ones count before a forced break. */
function endOfVisibleText({ pieces, isLast }: LineSource): number {
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    if (!piece) break;
    const { item } = piece;
    if (item.kind === 'atomic' || item.kind === 'tab') return piece.end;
    if (item.kind !== 'text') continue;
    if (isLast && item.style.whiteSpaceCollapse === 'preserve') return piece.end;
    if (piece.spaceStart > piece.start) return piece.spaceStart;
  }
  return 0;
}
