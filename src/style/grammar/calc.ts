import { isDelimiter, soleKeyword, splitAt, type Token, type Tokens } from '../syntax/tokens.js';
import { all } from './combine.js';
import type { Context, FontUnit } from './context.js';

/** A number, a length in px or an angle in degrees, perhaps with percentages of a base that layout will know. */
export interface Quantity {
  readonly kind: 'number' | 'length' | 'angle';
  readonly percentages: 'none' | 'only' | 'some';
  at(base: number): number;
}

const PIXELS = new Map(
  Object.entries({ px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 }),
);
const DEGREES = new Map(Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }));
const CONSTANTS = new Map(
  Object.entries({ pi: Math.PI, e: Math.E, infinity: Infinity, '-infinity': -Infinity, nan: NaN }),
);
/** A capital's height, in em, for a typical text face. */
const CAP_HEIGHT = 0.68;

function pixelsPer(unit: string, context: Context): number | undefined {
  const absolute = PIXELS.get(unit);
  if (absolute) return absolute;
  const [, root, fontUnit] = /^(r?)(em|ex|ch|lh|ic|cap)$/.exec(unit) ?? [];
  if (fontUnit === 'ic' || fontUnit === 'cap')
    return context.fontUnit('em', !!root) * (fontUnit === 'ic' ? 1 : CAP_HEIGHT);
  if (fontUnit) return context.fontUnit(fontUnit as FontUnit, !!root);
  const axis = /^(?:[sld]?v|cq)(w|h|i|b|min|max)$/.exec(unit)?.[1];
  const { width, height } = context.viewport;
  if (axis === 'min' || axis === 'max') return Math[axis](width, height) / 100;
  return axis === undefined ? undefined : (axis === 'w' || axis === 'i' ? width : height) / 100;
}

function constant(kind: Quantity['kind'], value: number): Quantity {
  return { kind, percentages: 'none', at: () => value };
}

function derived(
  kind: Quantity['kind'],
  inputs: readonly Quantity[],
  operate: (...values: number[]) => number,
): Quantity {
  const at = (base: number) => operate(...inputs.map((input) => input.at(base)));
  if (inputs.every((input) => input.percentages === 'none')) return constant(kind, at(0));
  const isPure = inputs.every((input) => input.percentages === 'only' || input.kind === 'number');
  return { kind, percentages: isPure ? 'only' : 'some', at };
}

function ofOneKind(inputs: readonly Quantity[], operate: (...values: number[]) => number): Quantity | undefined {
  const kind = inputs[0]?.kind;
  return kind && inputs.every((input) => input.kind === kind) ? derived(kind, inputs, operate) : undefined;
}

function operation(operator: string, left: Quantity, right: Quantity): Quantity | undefined {
  const both = [left, right];
  if (operator === '+') return ofOneKind(both, (a, b) => a + b);
  if (operator === '-') return ofOneKind(both, (a, b) => a - b);
  if (operator === '*') {
    if (left.kind !== 'number' && right.kind !== 'number') return undefined;
    return derived(left.kind === 'number' ? right.kind : left.kind, both, (a, b) => a * b);
  }
  if (right.kind !== 'number' && right.kind !== left.kind) return undefined;
  return derived(right.kind === 'number' ? left.kind : 'number', both, (a, b) => a / b);
}

/** Each operator is a level of recursion. */
const MAX_TERMS = 100;

function expression(tokens: Tokens, context: Context): Quantity | undefined {
  const [first] = tokens;
  if (!first || tokens.length > 2 * MAX_TERMS) return undefined;
  if (tokens.length === 1) {
    if (first.type === '(') return expression(first.children, context);
    const value = first.type === 'ident' ? CONSTANTS.get(first.name) : undefined;
    return value === undefined ? quantity(first, context) : constant('number', value);
  }
  const lastOf = (a: string, b: string) =>
    tokens.findLastIndex((token) => isDelimiter(token, a) || isDelimiter(token, b));
  const split = lastOf('+', '-') >= 0 ? lastOf('+', '-') : lastOf('*', '/');
  const operator = tokens[split];
  if (!operator) return undefined;
  const left = expression(tokens.slice(0, split), context);
  const right = expression(tokens.slice(split + 1), context);
  return left && right && operation(operator.name, left, right);
}

type MathFunction = readonly [fewest: number, most: number, operate: (...values: number[]) => number];

/** Those whose result is of the same kind as their arguments. */
const FUNCTIONS = new Map<string, MathFunction>([
  ['calc', [1, 1, (value) => value]],
  ['-webkit-calc', [1, 1, (value) => value]],
  ['min', [1, MAX_TERMS, Math.min]],
  ['max', [1, MAX_TERMS, Math.max]],
  ['clamp', [3, 3, (low, value, high) => Math.max(low, Math.min(value, high))]],
  ['abs', [1, 1, Math.abs]],
  ['hypot', [1, MAX_TERMS, Math.hypot]],
  ['mod', [2, 2, (value, step) => value - Math.floor(value / step) * step]],
  ['rem', [2, 2, (value, step) => value % step]],
  ['pow', [2, 2, Math.pow]],
  ['sqrt', [1, 1, Math.sqrt]],
  ['exp', [1, 1, Math.exp]],
  ['log', [1, 2, (value, base = Math.E) => Math.log(value) / Math.log(base)]],
]);

const ROUNDINGS = new Map(
  Object.entries({ nearest: Math.round, up: Math.ceil, down: Math.floor, 'to-zero': Math.trunc }),
);

function mathFunction({ name, children }: Token, context: Context): Quantity | undefined {
  if (!FUNCTIONS.has(name) && !/^(sin|cos|tan|sign|round)$/.test(name)) return undefined;
  const parts = splitAt(children, ',');
  const rounding = name === 'round' ? ROUNDINGS.get(soleKeyword(parts[0] ?? [])) : undefined;
  const inputs = all(parts.slice(rounding ? 1 : 0).map((part) => expression(part, context)));
  if (!inputs) return undefined;
  if (name === 'sin' || name === 'cos' || name === 'tan' || name === 'sign') {
    const factor = inputs[0]?.kind === 'angle' ? Math.PI / 180 : 1;
    return inputs.length === 1 ? derived('number', inputs, (value) => Math[name](value * factor)) : undefined;
  }
  const round = (value: number, step = 1) => (rounding ?? Math.round)(value / step) * step;
  const [fewest = 0, most = 0, operate] = name === 'round' ? ([1, 2, round] as const) : (FUNCTIONS.get(name) ?? []);
  return operate && inputs.length >= fewest && inputs.length <= most ? ofOneKind(inputs, operate) : undefined;
}

export function quantity(token: Token | undefined, context: Context): Quantity | undefined {
  switch (token?.type) {
    case 'number':
      return constant('number', token.number);
    case 'percentage':
      return { kind: 'length', percentages: 'only', at: (base) => (base * token.number) / 100 };
    case 'dimension': {
      const degrees = DEGREES.get(token.name);
      const factor = degrees ?? pixelsPer(token.name, context);
      return factor === undefined ? undefined : constant(degrees ? 'angle' : 'length', token.number * factor);
    }
    case 'function':
      return mathFunction(token, context);
    default:
      return undefined;
  }
}
