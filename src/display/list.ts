// The display list: all that the writers know of a page. Units are CSS px, and y runs down.
import type { Color } from '../base/color.js';
import type { Matrix, Point, Rect, Size } from '../base/geometry.js';
import type { GlyphRun } from './glyph-run.js';
import type { Path } from './path.js';

export interface ColorStop {
  /** From 0 to 1, never less than the one before. */
  readonly offset: number;
  readonly color: Color;
}

interface GradientBase {
  /** At least two. As in SVG, colours blend without premultiplying. */
  readonly stops: readonly ColorStop[];
  readonly spread: 'pad' | 'repeat' | 'reflect';
  /** From the gradient's space to the item's. */
  readonly transform: Matrix;
}

export interface LinearGradient extends GradientBase {
  readonly kind: 'linear';
  readonly from: Point;
  readonly to: Point;
}

export interface RadialGradient extends GradientBase {
  readonly kind: 'radial';
  readonly focus: Point;
  readonly focusRadius: number;
  readonly centre: Point;
  readonly radius: number;
}

export interface Pattern {
  readonly kind: 'pattern';
  /** The tile runs from the origin of the pattern's space, and clips `items`. */
  readonly tile: Size;
  readonly items: readonly DisplayItem[];
  /** From the pattern's space to the item's. */
  readonly transform: Matrix;
}

/** A plain colour is the only paint without a `kind`. */
export type Paint = Color | LinearGradient | RadialGradient | Pattern;

export type FillRule = 'nonzero' | 'evenodd';

export interface Stroke {
  readonly paint: Paint;
  readonly width: number;
  readonly cap?: 'butt' | 'round' | 'square';
  readonly join?: 'miter' | 'round' | 'bevel';
  /** 4 when absent. */
  readonly miterLimit?: number;
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

/** Upright rectangles of one colour, filled as one shape so that no seam shows where they touch. */
export interface RectsItem {
  readonly kind: 'rects';
  readonly rects: readonly Rect[];
  readonly color: Color;
}

export interface PathItem {
  readonly kind: 'path';
  readonly path: Path;
  readonly fill?: Paint;
  readonly fillRule?: FillRule;
  readonly stroke?: Stroke;
}

export interface TextItem {
  readonly kind: 'text';
  /** The left end of the baseline. */
  readonly x: number;
  readonly y: number;
  readonly run: GlyphRun;
  readonly fill?: Paint;
  readonly stroke?: Stroke;
}

/** An encoded picture. Each object is embedded once, however often it is drawn. */
export interface Bitmap extends Size {
  readonly format: 'png' | 'jpeg';
  /** Pixels are used as stored: whoever draws it has turned any EXIF orientation into a transform. */
  readonly bytes: Uint8Array;
  /** For a JPEG in another colour space, a copy for renderers that would ignore its profile. */
  readonly srgbBytes?: Uint8Array;
}

export interface ImageItem {
  readonly kind: 'image';
  readonly bitmap: Bitmap;
  readonly rect: Rect;
  readonly pixelated?: boolean;
}

export interface Clip {
  readonly path: Path;
  readonly rule?: FillRule;
}

export interface Mask {
  readonly mode: 'luminance' | 'alpha';
  readonly items: readonly DisplayItem[];
}

/** A primitive of an SVG filter (`feGaussianBlur`), with lengths in the group's space. */
export interface FilterPrimitive {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children?: readonly FilterPrimitive[];
}

/** Has no vector form in PDF, where its region is rasterised. */
export interface Filter {
  readonly region: Rect;
  readonly primitives: readonly FilterPrimitive[];
}

/** The items are filtered, clipped, masked, faded and transformed, in that order. */
export interface GroupItem {
  readonly kind: 'group';
  readonly items: readonly DisplayItem[];
  readonly filter?: Filter;
  readonly clip?: Clip;
  readonly mask?: Mask;
  readonly opacity?: number;
  readonly transform?: Matrix;
}

export interface LinkItem {
  readonly kind: 'link';
  readonly rect: Rect;
  readonly url: string;
}

export type DisplayItem = RectsItem | PathItem | TextItem | ImageItem | GroupItem | LinkItem;

export interface Page extends Size {
  /** Paints the page anew at each call, so that a long figure never holds all its display lists. */
  paint(): readonly DisplayItem[];
}
