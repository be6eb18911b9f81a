import { BLACK } from '../../base/color.js';
import type { SvgStyle } from '../computed.js';
import { type LateColor, lateColor } from '../grammar/colors.js';
import {
  convert,
  either,
  type Grammar,
  keyword,
  mapped,
  noneOr,
  rawUrl,
  several,
  single,
  type Term,
  undrawn,
} from '../grammar/combine.js';
import { type Matters, NEUTRAL } from '../grammar/context.js';
import { clipShape, filterFunctions } from '../grammar/effects.js';
import { alpha, lengthPercentage, nonNegative, number } from '../grammar/numbers.js';
import { isDelimiter, keywordOf, someToken, type Tokens } from '../syntax/tokens.js';
import type { Length } from '../values.js';
import { inherited, oneOf, own, type Shorthands, sameForAll } from './define.js';

export type LatePaint =
  | 'none'
  | LateColor
  | { readonly url: string; readonly fallback: 'none' | LateColor }
  | 'context-fill'
  | 'context-stroke';

const idReference: Term<string> = convert(rawUrl, (address) => address.slice(address.indexOf('#') + 1));
const plainPaint: Term<'none' | LateColor> = either(keyword('none'), lateColor);

const paint: Grammar<LatePaint> = either(
  single(either(plainPaint, keyword('context-fill', 'context-stroke'))),
  (tokens, context) => {
    const url = idReference(tokens[0], context);
    const fallback = tokens.length > 1 ? single(plainPaint)(tokens.slice(1), context) : 'none';
    return url === undefined || fallback === undefined ? undefined : { url, fallback };
  },
);

/** A bare number is px. */
const userLength: Term<Length> = either(number, lengthPercentage);

const dashes = noneOr<Length>((tokens, context) =>
  several(nonNegative(userLength))(
    tokens.filter((token) => !isDelimiter(token, ',')),
    context,
  ),
);

const PAINT_ORDER = ['fill', 'stroke', 'markers'] as const;

const paintOrder: Grammar<SvgStyle['paintOrder']> = either(
  single(mapped({ normal: PAINT_ORDER })),
  convert(several(keyword(...PAINT_ORDER), 3), (first) => [...new Set([...first, ...PAINT_ORDER])]),
);

/** '' is `none`. */
const reference: Grammar<string> = single(either(mapped({ none: '' }), idReference));
const outsideSvg: Matters = (_, isSvg) => !isSvg;

const hasFunctionOrBox = (tokens: Tokens) =>
  someToken(tokens, (token) => token.type === 'function' || token.type === 'url' || keywordOf(token).endsWith('-box'));

/** References are drawn only in SVG. `isOtherValue` knows the valid values that are never drawn. */
function effect<Value>(drawn: Grammar<Value>, isOtherValue: (tokens: Tokens) => boolean) {
  const other = undrawn((tokens: Tokens) => isOtherValue(tokens) || undefined, '');
  return own<string | Value>('', (tokens, context) => {
    const id = reference(tokens, context);
    if (id) context.unsupported(outsideSvg);
    return id ?? drawn(tokens, context) ?? other(tokens, context);
  });
}

const opacity = own(1, single(alpha));
const fillRule = inherited(oneOf('nonzero', 'evenodd'));
const marker = inherited(own('', reference));
const BASELINES = [
  'alphabetic',
  'ideographic',
  'middle',
  'central',
  'mathematical',
  'hanging',
  'text-before-edge',
  'text-after-edge',
];

export const SVG_LONGHANDS = {
  fill: inherited(own(BLACK, paint)),
  'fill-opacity': inherited(opacity),
  'fill-rule': fillRule,
  stroke: inherited(own('none', paint)),
  'stroke-opacity': inherited(opacity),
  'stroke-width': inherited(own(1, single(nonNegative(userLength)))),
  'stroke-linecap': inherited(oneOf('butt', 'round', 'square')),
  'stroke-linejoin': inherited(oneOf('miter', 'round', 'bevel')),
  'stroke-miterlimit': inherited(own(4, single(nonNegative(number)))),
  'stroke-dasharray': inherited(own([], dashes)),
  'stroke-dashoffset': inherited(own(0, single(userLength))),
  'paint-order': inherited(own(PAINT_ORDER, paintOrder)),
  'vector-effect': oneOf('none', 'non-scaling-stroke'),
  'marker-start': marker,
  'marker-mid': marker,
  'marker-end': marker,
  'clip-path': effect(single(clipShape), hasFunctionOrBox),
  'clip-rule': fillRule,
  mask: effect<never>(() => undefined, hasFunctionOrBox),
  'mask-type': oneOf('luminance', 'alpha'),
  filter: effect(filterFunctions, (tokens) => tokens.some((token) => rawUrl(token, NEUTRAL) !== undefined)),
  'stop-color': own(BLACK, single(lateColor)),
  'stop-opacity': opacity,
  'flood-color': own(BLACK, single(lateColor)),
  'flood-opacity': opacity,
  'text-anchor': inherited(oneOf('start', 'middle', 'end')),
  'dominant-baseline': inherited(oneOf('auto', ...BASELINES, 'use-script', 'no-change', 'reset-size')),
  'alignment-baseline': oneOf('auto', 'baseline', 'before-edge', 'after-edge', ...BASELINES),
  'baseline-shift': own<SvgStyle['baselineShift']>(
    0,
    single(either(keyword('sub', 'super'), mapped({ baseline: 0 }), userLength)),
  ),
  'transform-box': oneOf('view-box', 'fill-box', 'stroke-box', 'content-box', 'border-box'),
};

export const SVG_SHORTHANDS: Shorthands = {
  marker: sameForAll('marker-start', 'marker-mid', 'marker-end'),
};
