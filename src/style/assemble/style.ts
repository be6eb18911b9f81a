import type { Sides } from '../../base/geometry.js';
import type { FontRequest } from '../../fonts/types.js';
import { Values } from '../cascade/values.js';
import type { ComputedStyle, Display, TextDecoration } from '../computed.js';
import { resolveColor } from '../grammar/colors.js';
import { combineTransforms } from '../grammar/transforms.js';
import type { Border } from '../values.js';
import {
  backgroundOf,
  borderOf,
  decorationsOf,
  type LineNames,
  radiiOf,
  shadowsOf,
  textStrokeOf,
} from './decoration.js';
import { lineHeightOf } from './font.js';
import { svgStyle } from './svg.js';

/** What a style holds beyond its element's own values. */
export interface Surroundings {
  readonly display: Display;
  readonly font: FontRequest;
  /** Those that reach it from its ancestors. */
  readonly decorations: readonly TextDecoration[];
  readonly isSvg: boolean;
  /** A style whose parts are used again where they are equal, since a heat map has a style for every cell. */
  readonly similar: ComputedStyle | undefined;
}

const NO_FILTERS: readonly never[] = [];

const OUTSIDE_SVG = svgStyle(new Values());

function reuse<Part extends object>(old: Part | undefined, part: Part): Part {
  if (!old) return part;
  for (const key in part) if (part[key] !== old[key]) return part;
  return old;
}

function sides<Value>(
  old: Sides<Value> | undefined,
  top: Value,
  right: Value,
  bottom: Value,
  left: Value,
): Sides<Value> {
  return reuse(old, { top, right, bottom, left });
}

function bordersOf(values: Values, old: Sides<Border> | undefined): Sides<Border> {
  const side = (oldSide: Border | undefined, ...names: LineNames) => reuse(oldSide, borderOf(values, names));
  return sides(
    old,
    side(old?.top, 'border-top-width', 'border-top-style', 'border-top-color'),
    side(old?.right, 'border-right-width', 'border-right-style', 'border-right-color'),
    side(old?.bottom, 'border-bottom-width', 'border-bottom-style', 'border-bottom-color'),
    side(old?.left, 'border-left-width', 'border-left-style', 'border-left-color'),
  );
}

function physical<Other>(side: Other | 'inline-start' | 'inline-end', values: Values): Other | 'left' | 'right' {
  if (side !== 'inline-start' && side !== 'inline-end') return side;
  return (side === 'inline-start') === (values.get('direction') === 'ltr') ? 'left' : 'right';
}

function logical<Other>(side: Other | 'left' | 'right', values: Values): Other | 'start' | 'end' {
  if (side !== 'left' && side !== 'right') return side;
  return (side === 'left') === (values.get('direction') === 'ltr') ? 'start' : 'end';
}

/** One literal, so that every style has the same shape and the engine reads its fields quickly. */
export function assembleStyle(values: Values, surroundings: Surroundings): ComputedStyle {
  const { display, font, decorations, isSvg, similar } = surroundings;
  const get = values.get.bind(values);
  const background = backgroundOf(values);
  const clip = get('clip');
  const [filter, clipPath] = [get('filter'), get('clip-path')];
  const wordBreak = get('line-break') === 'anywhere' ? 'break-all' : get('word-break');
  return {
    display,
    position: get('position'),
    inset: sides(similar?.inset, get('top'), get('right'), get('bottom'), get('left')),
    zIndex: get('z-index'),
    isolated: get('isolation') === 'isolate',
    float: physical(get('float'), values),
    clear: physical(get('clear'), values),

    boxSizing: get('box-sizing'),
    width: get('width'),
    minWidth: get('min-width'),
    maxWidth: get('max-width'),
    height: get('height'),
    minHeight: get('min-height'),
    maxHeight: get('max-height'),
    aspectRatio: get('aspect-ratio') || undefined,
    margin: sides(similar?.margin, get('margin-top'), get('margin-right'), get('margin-bottom'), get('margin-left')),
    padding: sides(
      similar?.padding,
      get('padding-top'),
      get('padding-right'),
      get('padding-bottom'),
      get('padding-left'),
    ),
    border: bordersOf(values, similar?.border),
    borderRadius: radiiOf(values),
    outline: reuse(similar?.outline, borderOf(values, ['outline-width', 'outline-style', 'outline-color'])),
    outlineOffset: get('outline-offset'),
    overflowX: get('overflow-x'),
    overflowY: get('overflow-y'),
    clip: clip === 'auto' ? undefined : clip,
    objectFit: get('object-fit'),
    objectPosition: get('object-position'),
    pixelated: get('image-rendering') === 'pixelated' || get('image-rendering') === 'crisp-edges',

    color: get('color'),
    backgroundColor: background.color,
    backgroundColorClip: background.clip,
    backgroundLayers: background.layers,
    boxShadow: shadowsOf(values, 'box-shadow'),
    opacity: get('opacity'),
    filters: typeof filter === 'string' ? NO_FILTERS : filter,
    clipShape: typeof clipPath === 'string' ? undefined : clipPath,
    visibility: get('visibility'),
    transform: combineTransforms([...get('translate'), ...get('rotate'), ...get('scale'), ...get('transform')]),
    transformOrigin: get('transform-origin'),

    font,
    lineHeight: lineHeightOf(values),
    verticalAlign: get('vertical-align'),
    textAlign: get('text-align'),
    textAlignLast: get('text-align-last'),
    textIndent: get('text-indent'),
    textTransform: get('text-transform'),
    textDecorations: decorationsOf(values, decorations),
    textFill: resolveColor(get('-webkit-text-fill-color'), get('color')),
    textStroke: textStrokeOf(values),
    textShadow: shadowsOf(values, 'text-shadow'),
    textOverflow: get('text-overflow'),
    whiteSpaceCollapse: get('white-space-collapse'),
    wraps: get('text-wrap-mode') === 'wrap',
    wordBreak: wordBreak === 'break-word' ? 'normal' : wordBreak,
    overflowWrap: wordBreak === 'break-word' ? 'anywhere' : get('overflow-wrap'),
    softHyphens: get('hyphens') !== 'none',
    tabSize: get('tab-size'),
    direction: get('direction'),
    unicodeBidi: get('unicode-bidi'),
    writingMode: get('writing-mode'),
    listStylePosition: get('list-style-position'),
    listStyleType: get('list-style-type'),

    tableLayout: get('table-layout'),
    borderCollapse: get('border-collapse') === 'collapse',
    borderSpacing: get('border-spacing'),
    captionSide: get('caption-side'),
    emptyCells: get('empty-cells'),

    flexDirection: get('flex-direction'),
    flexWrap: get('flex-wrap'),
    flexGrow: get('flex-grow'),
    flexShrink: get('flex-shrink'),
    flexBasis: get('flex-basis'),
    order: get('order'),
    justifyContent: logical(get('justify-content'), values),
    justifyItems: logical(get('justify-items'), values),
    justifySelf: logical(get('justify-self'), values),
    alignContent: logical(get('align-content'), values),
    alignItems: logical(get('align-items'), values),
    alignSelf: logical(get('align-self'), values),
    rowGap: get('row-gap'),
    columnGap: get('column-gap'),
    gridTemplateColumns: get('grid-template-columns'),
    gridTemplateRows: get('grid-template-rows'),
    gridAutoColumns: get('grid-auto-columns'),
    gridAutoRows: get('grid-auto-rows'),
    gridAutoFlow: get('grid-auto-flow'),
    gridColumn: reuse(similar?.gridColumn, [get('grid-column-start'), get('grid-column-end')]),
    gridRow: reuse(similar?.gridRow, [get('grid-row-start'), get('grid-row-end')]),

    breakBefore: get('break-before'),
    breakAfter: get('break-after'),
    breakInside: get('break-inside'),

    svg: isSvg ? reuse(similar?.svg, svgStyle(values)) : OUTSIDE_SVG,
  };
}
