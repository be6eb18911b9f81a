import type { Color } from '../base/color.js';
import type { Sides } from '../base/geometry.js';
import type { FontRequest } from '../fonts/types.js';
import type {
  Alignment,
  BackgroundLayer,
  Border,
  BoxArea,
  ClipShape,
  Corners,
  FilterFunction,
  GridLine,
  GridTemplate,
  GridTrack,
  Length,
  LengthPair,
  Shadow,
  SizeValue,
  SvgPaint,
  Transform,
} from './values.js';

export type Display =
  | 'none'
  | 'contents'
  | 'inline'
  | 'block'
  | 'inline-block'
  | 'flow-root'
  | 'list-item'
  | 'flex'
  | 'inline-flex'
  | 'grid'
  | 'inline-grid'
  | 'table'
  | 'inline-table'
  | 'table-caption'
  | 'table-column-group'
  | 'table-column'
  | 'table-header-group'
  | 'table-row-group'
  | 'table-footer-group'
  | 'table-row'
  | 'table-cell';

/** The `-webkit-` values come from `align` and `<center>`, and also move child blocks. */
export type TextAlign =
  'start' | 'end' | 'left' | 'right' | 'center' | 'justify' | '-webkit-left' | '-webkit-right' | '-webkit-center';

export type VerticalAlign =
  'baseline' | 'sub' | 'super' | 'text-top' | 'text-bottom' | 'middle' | 'top' | 'bottom' | 'baseline-middle' | Length;

export type Overflow = 'visible' | 'hidden' | 'clip' | 'auto' | 'scroll';

export type PageBreak = 'auto' | 'avoid' | 'page';

export interface TextDecoration {
  readonly underline: boolean;
  readonly overline: boolean;
  readonly lineThrough: boolean;
  readonly style: 'solid' | 'double' | 'dotted' | 'dashed' | 'wavy';
  readonly color: Color;
  readonly thickness: number | 'auto';
  readonly underlineOffset: number | 'auto';
  readonly under: boolean;
  readonly skipsInk: boolean;
  /** Of the element that declared it, which sets the automatic thickness. */
  readonly fontSize: number;
}

/** Initial for all but SVG elements. References (`url(#id)`) are the bare id. */
export interface SvgStyle {
  readonly fill: SvgPaint;
  readonly fillOpacity: number;
  readonly fillRule: 'nonzero' | 'evenodd';
  readonly stroke: SvgPaint;
  readonly strokeOpacity: number;
  readonly strokeWidth: Length;
  readonly strokeLinecap: 'butt' | 'round' | 'square';
  readonly strokeLinejoin: 'miter' | 'round' | 'bevel';
  readonly strokeMiterlimit: number;
  readonly strokeDasharray: readonly Length[];
  readonly strokeDashoffset: Length;
  readonly paintOrder: readonly ('fill' | 'stroke' | 'markers')[];
  readonly nonScalingStroke: boolean;
  readonly markerStart: string | undefined;
  readonly markerMid: string | undefined;
  readonly markerEnd: string | undefined;
  readonly clipPath: string | undefined;
  readonly clipRule: 'nonzero' | 'evenodd';
  readonly mask: string | undefined;
  readonly maskType: 'luminance' | 'alpha';
  readonly filter: string | undefined;
  readonly stopColor: Color;
  readonly stopOpacity: number;
  readonly floodColor: Color;
  readonly floodOpacity: number;
  readonly textAnchor: 'start' | 'middle' | 'end';
  readonly dominantBaseline: string;
  readonly alignmentBaseline: string;
  readonly baselineShift: 'sub' | 'super' | Length;
  readonly transformBox: 'view-box' | 'fill-box';
}

/**
 * An element's style as later stages read it: lengths in px, `currentcolor` and logical properties resolved,
 * URLs absolute. Elements that are styled alike share one object, so it serves as a cache key.
 */
export interface ComputedStyle {
  /** Already blockified for floats, absolute boxes, and flex and grid items. */
  readonly display: Display;
  /** `sticky` is `static`, and `fixed` is `absolute`. */
  readonly position: 'static' | 'relative' | 'absolute';
  readonly inset: Sides<Length | 'auto'>;
  readonly zIndex: number | 'auto';
  readonly isolated: boolean;
  readonly float: 'none' | 'left' | 'right';
  readonly clear: 'none' | 'left' | 'right' | 'both';

  readonly boxSizing: 'content-box' | 'border-box';
  readonly width: SizeValue;
  readonly minWidth: SizeValue;
  readonly maxWidth: SizeValue;
  readonly height: SizeValue;
  readonly minHeight: SizeValue;
  readonly maxHeight: SizeValue;
  readonly aspectRatio: number | undefined;
  readonly margin: Sides<Length | 'auto'>;
  readonly padding: Sides<Length>;
  readonly border: Sides<Border>;
  /** Undefined when all corners are square. */
  readonly borderRadius: Corners<LengthPair> | undefined;
  readonly outline: Border;
  readonly outlineOffset: number;
  readonly overflowX: Overflow;
  readonly overflowY: Overflow;
  /** The `clip` property, measured from the border box's top left corner. */
  readonly clip: Sides<number | 'auto'> | undefined;
  readonly objectFit: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down';
  readonly objectPosition: LengthPair;
  readonly pixelated: boolean;

  readonly color: Color;
  readonly backgroundColor: Color;
  readonly backgroundColorClip: BoxArea;
  /** Those with an image, the topmost first. */
  readonly backgroundLayers: readonly BackgroundLayer[];
  readonly boxShadow: readonly Shadow[];
  readonly opacity: number;
  readonly filters: readonly FilterFunction[];
  readonly clipShape: ClipShape | undefined;
  readonly visibility: 'visible' | 'hidden' | 'collapse';
  readonly transform: Transform | undefined;
  readonly transformOrigin: LengthPair;

  readonly font: FontRequest;
  /** In px. */
  readonly lineHeight: number | 'normal';
  readonly verticalAlign: VerticalAlign;
  readonly textAlign: TextAlign;
  readonly textAlignLast: TextAlign | 'auto';
  readonly textIndent: Length;
  readonly textTransform: 'none' | 'uppercase' | 'lowercase' | 'capitalize';
  /** Its own, after those that reach it from its ancestors. */
  readonly textDecorations: readonly TextDecoration[];
  /** `color`, unless `-webkit-text-fill-color` says otherwise. */
  readonly textFill: Color;
  readonly textStroke: { readonly width: number; readonly paint: Color } | undefined;
  readonly textShadow: readonly Shadow[];
  readonly textOverflow: 'clip' | 'ellipsis';
  readonly whiteSpaceCollapse: 'collapse' | 'preserve' | 'preserve-breaks' | 'break-spaces';
  readonly wraps: boolean;
  /** `word-break: break-word` is `overflowWrap: 'anywhere'`. */
  readonly wordBreak: 'normal' | 'break-all' | 'keep-all';
  readonly overflowWrap: 'normal' | 'break-word' | 'anywhere';
  readonly softHyphens: boolean;
  /** In spaces. */
  readonly tabSize: number;
  readonly direction: 'ltr' | 'rtl';
  readonly unicodeBidi: 'normal' | 'embed' | 'isolate' | 'bidi-override' | 'isolate-override' | 'plaintext';
  readonly writingMode: 'horizontal-tb' | 'vertical-rl' | 'vertical-lr' | 'sideways-rl' | 'sideways-lr';
  readonly listStylePosition: 'outside' | 'inside';
  /** A counter style's name, `none`, or a literal marker. */
  readonly listStyleType: string | { readonly text: string };

  readonly tableLayout: 'auto' | 'fixed';
  readonly borderCollapse: boolean;
  readonly borderSpacing: { readonly x: number; readonly y: number };
  readonly captionSide: 'top' | 'bottom';
  readonly emptyCells: 'show' | 'hide';

  readonly flexDirection: 'row' | 'row-reverse' | 'column' | 'column-reverse';
  readonly flexWrap: 'nowrap' | 'wrap' | 'wrap-reverse';
  readonly flexGrow: number;
  readonly flexShrink: number;
  /** `content` is `max-content`. */
  readonly flexBasis: SizeValue;
  readonly order: number;
  readonly justifyContent: Alignment;
  readonly justifyItems: Alignment;
  readonly justifySelf: Alignment | 'auto';
  readonly alignContent: Alignment;
  readonly alignItems: Alignment;
  readonly alignSelf: Alignment | 'auto';
  readonly rowGap: Length;
  readonly columnGap: Length;
  readonly gridTemplateColumns: GridTemplate;
  readonly gridTemplateRows: GridTemplate;
  readonly gridAutoColumns: GridTrack;
  readonly gridAutoRows: GridTrack;
  readonly gridAutoFlow: 'row' | 'column';
  readonly gridColumn: readonly [start: GridLine, end: GridLine];
  readonly gridRow: readonly [start: GridLine, end: GridLine];

  readonly breakBefore: PageBreak;
  readonly breakAfter: PageBreak;
  readonly breakInside: 'auto' | 'avoid';

  readonly svg: SvgStyle;
}
