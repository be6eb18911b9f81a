import { BLACK } from '../../base/color.js';
import { functionName, keywordOf, serialize, splitAt, type Tokens } from '../syntax/tokens.js';
import { type CssImage, type GradientStop, type Length, percentage } from '../values.js';
import { color, mixColors } from './colors.js';
import {
  absoluteUrl,
  all,
  anyFunction,
  convert,
  either,
  keyword,
  mapped,
  pair,
  several,
  single,
  string,
  type Term,
  undrawn,
  url,
} from './combine.js';
import type { Context } from './context.js';
import { angle, length, lengthPercentage, nonNegative, percent } from './numbers.js';
import { placed } from './position.js';

type Linear = Extract<CssImage, { kind: 'linear' }>;
type Radial = Extract<CssImage, { kind: 'radial' }>;
type Conic = Extract<CssImage, { kind: 'conic' }>;
type RadialGeometry = Pick<Radial, 'shape' | 'extent' | 'position'>;

/** One stop, a hint, or two stops of one colour. */
function stopsIn(tokens: Tokens, offset: Term<Length>, context: Context): GradientStop[] | undefined {
  const stopColor = color(tokens[0], context);
  const rest = stopColor ? tokens.slice(1) : tokens;
  const positions = stopColor && rest.length === 0 ? [undefined] : several(offset, stopColor ? 2 : 1)(rest, context);
  return positions?.map((at) => ({ color: stopColor, position: at }));
}

function gradientStops(parts: readonly Tokens[], offset: Term<Length>, context: Context): GradientStop[] | undefined {
  const stops = all(parts.map((part) => stopsIn(part, offset, context)))?.flat();
  if (!stops?.[0]) return undefined;
  const hintsLieBetween = stops.every(
    (stop, index) => stop.color || (stops[index - 1]?.color && stops[index + 1]?.color),
  );
  if (!hintsLieBetween) return undefined;
  return stops.length === 1 ? [stops[0], stops[0]] : stops;
}

const side = mapped({ left: [-1, 0], right: [1, 0], top: [0, -1], bottom: [0, 1] });

/** The prefixed syntax names the side that it starts from, and measures angles anticlockwise from the right. */
function linearDirection(tokens: Tokens, isPrefixed: boolean, context: Context): Linear['direction'] | undefined {
  if (tokens.length === 0) return 180;
  const degrees = single(angle)(tokens, context);
  if (degrees !== undefined) return isPrefixed ? 90 - degrees : degrees;
  if (!isPrefixed && keywordOf(tokens[0]) !== 'to') return undefined;
  const [first, second] = several(side, 2)(isPrefixed ? tokens : tokens.slice(1), context) ?? [];
  if (!first) return undefined;
  const sign = isPrefixed ? -1 : 1;
  const x = sign * (first[0] + (second?.[0] ?? 0));
  const y = sign * (first[1] + (second?.[1] ?? 0));
  if (second) return Math.abs(x * y) === 1 ? { x: x > 0 ? 1 : -1, y: y > 0 ? 1 : -1 } : undefined;
  return x === 0 ? 90 + 90 * y : 180 - 90 * x;
}

const radialShape = keyword('circle', 'ellipse');
const radialExtent = single(keyword('closest-side', 'closest-corner', 'farthest-side', 'farthest-corner'));

function radialGeometry(tokens: Tokens, context: Context): RadialGeometry | undefined {
  const [before, center] = placed(tokens, context);
  const shapeToken = before.find((token) => radialShape(token, context));
  const shape = radialShape(shapeToken, context);
  const size = before.filter((token) => token !== shapeToken);
  if (!center) return undefined;
  const extent = size.length === 0 ? 'farthest-corner' : radialExtent(size, context);
  if (extent) return { shape: shape ?? 'ellipse', extent, position: center };
  const implied = size.length === 1 ? 'circle' : 'ellipse';
  const radii = pair(nonNegative(size.length === 1 ? length : lengthPercentage))(size, context);
  return radii && (shape ?? implied) === implied ? { shape: implied, extent: radii, position: center } : undefined;
}

const angleOrPercentage: Term<Length> = either(angle, convert(percent, percentage));

function conicGeometry(tokens: Tokens, context: Context): Pick<Conic, 'from' | 'position'> | undefined {
  const [before, position] = placed(tokens, context);
  if (before.length > 0 && keywordOf(before[0]) !== 'from') return undefined;
  const from = before.length === 0 ? 0 : single(angle)(before.slice(1), context);
  return from === undefined ? undefined : position && { from, position };
}

/** Parts `in oklab` and the like from the rest. */
function splitColorSpace(tokens: Tokens): [rest: Tokens, method: string] {
  const start = tokens.findIndex((token) => keywordOf(token) === 'in');
  if (start < 0) return [tokens, 'in srgb'];
  const count = keywordOf(tokens[start + 3]) === 'hue' ? 4 : 2;
  return [tokens.toSpliced(start, count), serialize(tokens.slice(start, start + count))];
}

const gradient: Term<CssImage> = (token, context) => {
  const [, prefix, repeats, kind] =
    /^(-webkit-)?(repeating-)?(linear|radial|conic)-gradient$/.exec(functionName(token)) ?? [];
  if (!token || !kind || (prefix && kind !== 'linear')) return undefined;
  const parts = splitAt(token.children, ',');
  const [setup, method] = splitColorSpace(color(parts[0]?.[0], context) ? [] : (parts.shift() ?? []));
  const stops = gradientStops(parts, kind === 'conic' ? angleOrPercentage : lengthPercentage, context);
  if (!stops || (method !== 'in srgb' && !mixColors(method, BLACK, BLACK, 0))) return undefined;
  const blend: Linear['blend'] = (from, to, share) => mixColors(method, from, to, share) ?? from;
  const colors = { stops, repeating: repeats !== undefined, ...(method !== 'in srgb' && { blend }) };
  if (kind === 'radial') {
    const geometry = radialGeometry(setup, context);
    return geometry && { kind, ...geometry, ...colors };
  }
  if (kind === 'conic') {
    const geometry = conicGeometry(setup, context);
    return geometry && { kind, ...geometry, ...colors };
  }
  const direction = linearDirection(setup, prefix !== undefined, context);
  return direction === undefined ? undefined : { kind: 'linear', direction, ...colors };
};

const urlImage = (address: string): CssImage | 'none' => (address === '' ? 'none' : { kind: 'url', url: address });

/** The first choice stands for the set. */
const imageSet: Term<CssImage | 'none'> = convert(
  anyFunction('image-set', '-webkit-image-set'),
  ({ children }, context) => {
    const address = string(children[0], context);
    return address === undefined ? image(children[0], context) : urlImage(absoluteUrl(address, context.baseUrl));
  },
);

const otherImage = anyFunction(
  '-webkit-gradient',
  '-webkit-radial-gradient',
  '-webkit-repeating-radial-gradient',
  '-webkit-cross-fade',
  'paint',
);

export const image: Term<CssImage | 'none'> = either(
  keyword('none'),
  convert(url, urlImage),
  gradient,
  imageSet,
  undrawn(otherImage, 'none'),
);
