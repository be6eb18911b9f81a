// What layout hands on. Every position is in CSS px, from the parent fragment's top left corner.
import type { Matrix, Rect, Sides } from '../base/geometry.js';
import type { Box, InlineBox, TableBox, TableCell, TableRow } from '../boxes/index.js';
import type { GlyphRun } from '../fonts/types.js';
import type { ComputedStyle } from '../style/computed.js';
import type { Border } from '../style/values.js';

/** The parent sets the position while it is being laid out; nothing changes afterwards. */
interface Placed {
  x: number;
  y: number;
  readonly width: number;
  readonly height: number;
}

/** Its rectangle is the border box. */
export interface BoxFragment extends Placed {
  readonly kind: 'box';
  readonly box: Box;
  readonly border: Sides;
  readonly padding: Sides;
  readonly children: Fragment[];
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  /** Takes the children of a box with vertical text to their place in it. */
  readonly turn?: Matrix;
}

/** One line's part of an inline box. */
export interface InlineFragment extends Placed {
  readonly kind: 'inline';
  readonly box: InlineBox;
  readonly border: Sides;
  readonly padding: Sides;
  readonly children: Fragment[];
}

/** As wide as its content. */
export interface LineFragment extends Placed {
  readonly kind: 'line';
  readonly baseline: number;
  readonly children: Fragment[];
}

/** As tall as its font's ascent and descent. */
export interface TextFragment extends Placed {
  readonly kind: 'text';
  readonly style: ComputedStyle;
  readonly baseline: number;
  readonly runs: readonly GlyphRun[];
}

/** Holds an absolutely positioned box's static position, until its containing block has a size. */
export interface Placeholder extends Placed {
  readonly kind: 'placeholder';
  readonly box: Box;
}

/** Its rectangle includes the captions, which come first among the children. */
export interface TableFragment extends Placed {
  readonly kind: 'table';
  readonly box: TableBox;
  /** The border box of the table proper. */
  readonly grid: Rect;
  readonly border: Sides;
  readonly padding: Sides;
  /** Between rows, and above the first and below the last. */
  readonly spacing: number;
  readonly columns: readonly Track[];
  readonly captions: readonly BlockLevelFragment[];
  readonly rows: readonly RowFragment[];
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
}

export interface Track {
  readonly x: number;
  readonly width: number;
}

/** A collapsed border along one slot; undefined where nothing is drawn. */
export type Edge = Border | undefined;

/** A row's collapsed borders, in column order. */
export interface RowEdges {
  readonly above: readonly Edge[];
  readonly below: readonly Edge[];
  /** One more than there are columns. */
  readonly between: readonly Edge[];
}

export interface RowFragment extends Placed {
  readonly kind: 'row';
  readonly box: TableRow;
  readonly children: readonly CellFragment[];
  readonly edges: RowEdges | undefined;
}

export interface CellFragment extends BoxFragment {
  readonly cell: TableCell;
  /** The border box's height before the row stretched it. */
  readonly naturalHeight: number;
  /** How far `vertical-align` has moved the children down. */
  readonly shift: number;
  /** It holds only one line of text in its own style, and that stays inside it. */
  readonly isPlain: boolean;
}

export type BlockLevelFragment = BoxFragment | TableFragment;

export type Fragment = BlockLevelFragment | RowFragment | LineFragment | InlineFragment | TextFragment | Placeholder;

const NO_CHILDREN: readonly Fragment[] = [];

export function childFragments(fragment: Fragment): readonly Fragment[] {
  if (fragment.kind === 'table') return [...fragment.captions, ...fragment.rows];
  return fragment.kind === 'text' || fragment.kind === 'placeholder' ? NO_CHILDREN : fragment.children;
}

export function placeholder(box: Box, x: number, y: number): Placeholder {
  return { kind: 'placeholder', box, x, y, width: 0, height: 0 };
}
