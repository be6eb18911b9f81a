// Shaped text, as the display list holds it.
import type { Path } from './path.js';

/** In px at the font's size, not rounded. Descent and offsets below the baseline are positive. */
export interface FontMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly zeroAdvance: number;
  readonly underlineOffset: number;
  readonly underlineThickness: number;
}

/** One face of one font file, at one point of its variation space. */
export interface FontFace {
  readonly postscriptName: string;
  readonly unitsPerEm: number;
  /** In font units, with y running down. */
  outline(glyphId: number): Path;
  /** In font units, before kerning. */
  advance(glyphId: number): number;
  readonly glyphCount: number;
  /** Its OpenType tables, by tag. */
  readonly tables: ReadonlyMap<string, Uint8Array>;
  /** The outlines in a variable font's tables are not this face's. */
  readonly variable: boolean;
}

/** In px. Equal glyphs may be one object. */
export interface Glyph {
  readonly id: number;
  readonly advance: number;
  readonly dx: number;
  /** Downwards. */
  readonly dy: number;
  /** What its cluster copies as, on the cluster's first glyph; '' on the others. */
  readonly text: string;
}

/** Glyphs of one face, from left to right. */
export interface GlyphRun {
  readonly face: FontFace;
  readonly size: number;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
  readonly rightToLeft: boolean;
  readonly metrics: FontMetrics;
  readonly glyphs: readonly Glyph[];
  readonly width: number;
}
