import type { Color } from '../base/color.js';
import type { Matrix, Sides, Size } from '../base/geometry.js';

/** A length that waits for layout: a percentage, or a `calc()` with one in it. */
export interface RelativeLength {
  /** Set for a plain percentage alone: table layout treats any other as `auto`. */
  readonly percent: number | undefined;
  resolve(base: number): number;
}

/** A number is px. */
export type Length = number | RelativeLength;

export function resolveLength(length: Length, base: number): number {
  return typeof length === 'number' ? length : length.resolve(base);
}

export function percentage(percent: number): RelativeLength {
  return { percent, resolve: (base) => (base * percent) / 100 };
}

/** `auto` also stands for `none` in `max-width` and `max-height`. */
export type SizeValue = Length | 'auto' | 'min-content' | 'max-content' | 'fit-content' | 'stretch';

export type BorderStyle =
  'none' | 'hidden' | 'solid' | 'double' | 'dashed' | 'dotted' | 'groove' | 'ridge' | 'inset' | 'outset';

export interface Border {
  /** What layout uses: 0 for `none` and `hidden`, else floored to whole px, and at least 1 unless it is 0. */
  readonly width: number;
  /** The width before flooring, which is what is painted. 0 when `width` is. */
  readonly declaredWidth: number;
  readonly style: BorderStyle;
  readonly color: Color;
  /** Chromium draws 3-D styles from a light grey when the colour is `currentcolor`, except on a table or its parts. */
  readonly usesCurrentColor: boolean;
}

export interface LengthPair {
  readonly x: Length;
  readonly y: Length;
}

/** Clockwise from the top left. */
export type Corners<Value> = readonly [Value, Value, Value, Value];

export interface GradientStop {
  /** Undefined for a transition hint. */
  readonly color: Color | undefined;
  readonly position: Length | undefined;
}

interface GradientColors {
  readonly stops: readonly GradientStop[];
  readonly repeating: boolean;
  /** Set for a colour space other than sRGB. */
  readonly blend?: (from: Color, to: Color, share: number) => Color;
}

export type CssImage =
  | { readonly kind: 'url'; readonly url: string }
  | (GradientColors & {
      readonly kind: 'linear';
      /** Degrees clockwise from up, or the corner that it runs to (1 is right, and down). */
      readonly direction: number | { readonly x: 1 | -1; readonly y: 1 | -1 };
    })
  | (GradientColors & {
      readonly kind: 'radial';
      readonly shape: 'circle' | 'ellipse';
      readonly extent: 'closest-side' | 'closest-corner' | 'farthest-side' | 'farthest-corner' | LengthPair;
      readonly position: LengthPair;
    })
  /** Its stops lie at degrees, or at percentages of a turn. */
  | (GradientColors & { readonly kind: 'conic'; readonly from: number; readonly position: LengthPair });

export type BoxArea = 'border-box' | 'padding-box' | 'content-box';
export type BackgroundRepeat = 'repeat' | 'no-repeat' | 'space' | 'round';

export interface BackgroundLayer {
  readonly image: CssImage;
  readonly position: LengthPair;
  readonly size: 'cover' | 'contain' | { readonly x: Length | 'auto'; readonly y: Length | 'auto' };
  readonly repeatX: BackgroundRepeat;
  readonly repeatY: BackgroundRepeat;
  readonly origin: BoxArea;
  readonly clip: BoxArea;
}

export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly color: Color;
  readonly inset: boolean;
}

export type FilterFunction =
  | { readonly name: 'drop-shadow'; readonly shadow: Shadow }
  | {
      readonly name:
        | 'blur'
        | 'brightness'
        | 'contrast'
        | 'grayscale'
        | 'hue-rotate'
        | 'invert'
        | 'opacity'
        | 'saturate'
        | 'sepia';
      /** In px for a blur, and in degrees for a hue. */
      readonly amount: number;
    };

type ShapeRadius = Length | 'closest-side' | 'farthest-side';

export type ClipShape =
  | { readonly kind: 'polygon'; readonly points: readonly LengthPair[]; readonly rule: 'nonzero' | 'evenodd' }
  | { readonly kind: 'inset'; readonly sides: Sides<Length>; readonly radii: Corners<LengthPair> | undefined }
  | {
      readonly kind: 'circle' | 'ellipse';
      readonly radii: { readonly x: ShapeRadius; readonly y: ShapeRadius };
      readonly centre: LengthPair;
    };

/** `transform`, `translate`, `rotate` and `scale` as one, about the origin. Percentages are of the box. */
export type Transform = (box: Size) => Matrix;

export type TrackBreadth = Length | 'auto' | 'min-content' | 'max-content' | { readonly fr: number };

/** `1fr` is `minmax(auto, 1fr)`. */
export interface GridTrack {
  readonly min: TrackBreadth;
  readonly max: TrackBreadth;
}

/** A `repeat()` with a count is already expanded. */
export type GridTemplate = readonly (
  | GridTrack
  | { readonly autoRepeat: readonly GridTrack[]; readonly fit: boolean }
)[];

export type GridLine = 'auto' | { readonly line: number } | { readonly span: number };

/** `left`, `right`, `self-start` and their like are reduced to these. */
export type Alignment =
  | 'normal'
  | 'stretch'
  | 'start'
  | 'end'
  | 'flex-start'
  | 'flex-end'
  | 'center'
  | 'baseline'
  | 'space-between'
  | 'space-around'
  | 'space-evenly';

export type ContentItem =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'attribute'; readonly name: string }
  | { readonly kind: 'counter'; readonly name: string; readonly style: string; readonly separator?: string }
  | { readonly kind: 'quote'; readonly open: boolean }
  | { readonly kind: 'image'; readonly url: string };

export type SvgPaint =
  'none' | Color | { readonly url: string; readonly fallback: 'none' | Color } | 'context-fill' | 'context-stroke';
