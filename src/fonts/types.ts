import type { FontMetrics, GlyphRun } from '../display/glyph-run.js';

export type { FontFace, FontMetrics, Glyph, GlyphRun } from '../display/glyph-run.js';

export type GenericFamily =
  'serif' | 'sans-serif' | 'monospace' | 'system-ui' | 'cursive' | 'fantasy' | 'emoji' | 'math';

export type FontFamily = { readonly generic: GenericFamily } | { readonly name: string };

/** All that decides which glyphs stand for some text, and how far apart. Equal requests are one object. */
export interface FontRequest {
  readonly families: readonly FontFamily[];
  /** In px, as are the spacings. */
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
  /** A percentage; 100 is normal. */
  readonly stretch: number;
  readonly caps: 'normal' | 'small-caps' | 'all-small-caps';
  /** OpenType features from `font-variant-*`, `font-kerning` and `font-feature-settings`; the last wins. */
  readonly features: readonly (readonly [tag: string, value: number])[];
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  /** The `lang` in force, or ''. */
  readonly language: string;
}

export interface FontFaceRule {
  readonly family: string;
  /** URLs are absolute. */
  readonly sources: readonly ({ readonly url: string; readonly format?: string } | { readonly local: string })[];
  /** Undefined where the rule leaves it to the font. */
  readonly weight: readonly [min: number, max: number] | undefined;
  readonly stretch: readonly [min: number, max: number] | undefined;
  readonly italic: boolean;
  /** Empty for all of Unicode. */
  readonly unicodeRanges: readonly (readonly [first: number, last: number])[];
}

export interface ShapedText {
  readonly width: number;
  /** From left to right. */
  readonly runs: readonly GlyphRun[];
  /** The advance of the clusters that start before this UTF-16 offset, in logical order. */
  widthBefore(offset: number): number;
}

/** The text on each side of what is shaped, to which right-to-left letters join. A few characters are enough. */
export type Surroundings = readonly [before: string, after: string];

export interface Font {
  /** Those of the first available face. */
  readonly metrics: FontMetrics;
  /** Shapes text of one direction, with fallback fonts, kerning and the request's spacing. Cached. */
  shape(text: string, rightToLeft?: boolean, around?: Surroundings): ShapedText;
}

/** The fonts of one conversion. */
export interface Fonts {
  get(request: FontRequest): Font;
}
