// The values of `filter` and `clip-path` that aren't references.
import { mapSides, SIDES } from '../../base/geometry.js';
import { fourValues } from '../properties/define.js';
import { keywordOf, splitAt, type Tokens } from '../syntax/tokens.js';
import type { ClipShape, FilterFunction, Length, LengthPair } from '../values.js';
import { resolveColor } from './colors.js';
import { all, convert, either, type Grammar, keyword, pair, several, single, type Term } from './combine.js';
import { angle, factor, length, lengthPercentage, nonNegative } from './numbers.js';
import { placed } from './position.js';
import { shadow } from './shadows.js';

type Adjustment = Exclude<FilterFunction, { name: 'drop-shadow' }>['name'];

const share = convert(nonNegative(factor), (value) => Math.min(1, value));

/** Each one's argument, what stands for a missing one, and the one that changes nothing. */
const ADJUSTMENTS: Record<Adjustment, readonly [Term<number>, omitted: number, idle: number]> = {
  blur: [nonNegative(length), 0, 0],
  'hue-rotate': [angle, 0, 0],
  brightness: [nonNegative(factor), 1, 1],
  contrast: [nonNegative(factor), 1, 1],
  saturate: [nonNegative(factor), 1, 1],
  opacity: [share, 1, 1],
  grayscale: [share, 1, 0],
  invert: [share, 1, 0],
  sepia: [share, 1, 0],
};

/** Empty for one that changes nothing, so that its element isn't rasterised. */
const filterFunction: Term<FilterFunction[]> = (token, context) => {
  if (token?.type !== 'function') return undefined;
  if (token.name === 'drop-shadow') {
    const cast = shadow(false)(token.children, context);
    return (
      cast && [{ name: 'drop-shadow', shadow: { ...cast, color: resolveColor(cast.color, context.currentColor) } }]
    );
  }
  if (!Object.hasOwn(ADJUSTMENTS, token.name)) return undefined;
  const name = token.name as Adjustment;
  const [argument, omitted, idle] = ADJUSTMENTS[name];
  const amount = token.children.length === 0 ? omitted : single(argument)(token.children, context);
  if (amount === undefined) return undefined;
  return amount === idle ? [] : [{ name, amount }];
};

/** A filter takes time in proportion to its steps. */
const MAX_FILTER_FUNCTIONS = 32;

export const filterFunctions: Grammar<readonly FilterFunction[]> = convert(
  several(filterFunction, MAX_FILTER_FUNCTIONS),
  (steps) => steps.flat(),
);

const polygon: Grammar<ClipShape> = (tokens, context) => {
  const parts = splitAt(tokens, ',');
  const rule = single(keyword('nonzero', 'evenodd'))(parts[0] ?? [], context);
  const point = (part: Tokens) => (part.length === 2 ? pair(lengthPercentage)(part, context) : undefined);
  const points = all(parts.slice(rule ? 1 : 0).map(point));
  return points && { kind: 'polygon', points, rule: rule ?? 'nonzero' };
};

const radius = either(keyword('closest-side', 'farthest-side'), nonNegative(lengthPercentage));

function rounded(kind: 'circle' | 'ellipse'): Grammar<ClipShape> {
  return (tokens, context) => {
    const [size, centre] = placed(tokens, context);
    if (size.length !== 0 && size.length !== (kind === 'circle' ? 1 : 2)) return undefined;
    const radii = size.length === 0 ? ({ x: 'closest-side', y: 'closest-side' } as const) : pair(radius)(size, context);
    return centre && radii && { kind, radii, centre };
  };
}

/** The corners of a `border-radius` value, each as its two radii. */
export function splitRadii(tokens: Tokens): Tokens[] | undefined {
  const [horizontal = [], vertical = horizontal, extra] = splitAt(tokens, '/');
  const [xs, ys] = [fourValues(horizontal), fourValues(vertical)];
  return xs && ys && !extra ? xs.map((x, corner) => [...x, ...(ys[corner] ?? [])]) : undefined;
}

const inset: Grammar<ClipShape> = (tokens, context) => {
  const round = tokens.findIndex((token) => keywordOf(token) === 'round');
  const each = <Value>(parts: Tokens[] | undefined, parse: Grammar<Value>) =>
    parts && all(parts.map((part) => parse(part, context)));
  const edges = each(fourValues(round < 0 ? tokens : tokens.slice(0, round)), single(lengthPercentage));
  const radii = round < 0 ? undefined : each(splitRadii(tokens.slice(round + 1)), pair(nonNegative(lengthPercentage)));
  if (!edges || (round >= 0 && !radii)) return undefined;
  const sides = mapSides((side) => edges[SIDES.indexOf(side)] as Length);
  return { kind: 'inset', sides, radii: radii as [LengthPair, LengthPair, LengthPair, LengthPair] | undefined };
};

const SHAPES = new Map(Object.entries({ polygon, inset, circle: rounded('circle'), ellipse: rounded('ellipse') }));

export const clipShape: Term<ClipShape> = (token, context) =>
  token?.type === 'function' ? SHAPES.get(token.name)?.(token.children, context) : undefined;
