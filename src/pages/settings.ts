import type { Sides, Size } from '../base/geometry.js';

/** Lengths are in px. */
export interface FitSettings {
  readonly padding: number;
  readonly overflow: 'auto' | 'scale' | 'split' | 'error';
  readonly minFontSize: number;
  readonly fontSize: number | undefined;
  readonly repeatColumns: number | undefined;
  readonly firstHeight: number | undefined;
  readonly singlePage: boolean | undefined;
  readonly notes: 'last' | 'every';
  readonly repeatTitle: boolean | undefined;
}

/** The largest that a page may be, and what is kept clear inside it. */
export interface PageFrame {
  readonly size: Size;
  readonly margin: Sides;
  /** A document's pages all have the whole size; a figure's are cropped. */
  readonly isDocument: boolean;
}

export function roomIn({ size, margin }: PageFrame): Size {
  return { width: size.width - margin.left - margin.right, height: size.height - margin.top - margin.bottom };
}
