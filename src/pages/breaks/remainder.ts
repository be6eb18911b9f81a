import type { Warnings } from '../../base/diagnostics.js';
import type { Box } from '../../boxes/index.js';
import type { Fragment } from '../../layout/index.js';

/** What is left of a page. */
export interface Room {
  readonly height: number;
  /** The height that there would be on a new page. */
  readonly full: number;
  /** Nothing of the figure is above it on this page. */
  readonly isEmpty: boolean;
  /** A new page would be no better, so something must be taken, even if it doesn't fit. */
  readonly isLastResort: boolean;
}

/** What is yet to be placed of a fragment. It never changes, so a break can be tried and thrown away. */
export interface Remainder {
  /** The least that it takes if it is not broken again. */
  readonly height: number;
  /** The next part; undefined if it had better start on a new page. */
  take(room: Room): Taken | undefined;
}

export interface Taken {
  /** Has its `x`. Its `y` is for the parent to set. */
  readonly part: Fragment;
  /** With whatever overflows the part. */
  readonly height: number;
  readonly rest: Remainder | undefined;
}

export interface BreakContext {
  readonly notes: 'last' | 'every';
  readonly repeatTitle: boolean;
  /** Space above the first thing on a page will be cut away, and so takes no room. */
  readonly isCropped: boolean;
  /** Blocks whose children are the parts of a table that was split by columns. */
  readonly splitTables: ReadonlySet<Box>;
  readonly warnings: Warnings;
}

/** Less than this share of a page is too little to force anything into. */
export const LEAST_USEFUL_SHARE = 1 / 4;
