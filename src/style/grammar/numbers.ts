import type { Token } from '../syntax/tokens.js';
import { type Length, percentage, resolveLength } from '../values.js';
import { quantity } from './calc.js';
import { convert, either, type Term } from './combine.js';

/** The largest length that Chromium lays out. It keeps infinities out of later stages. */
const LARGEST = 2 ** 25;

export function finite(value: number): number {
  return Math.max(-LARGEST, Math.min(value, LARGEST)) || 0;
}

function isZero(token: Token | undefined): boolean {
  return token?.type === 'number' && token.number === 0;
}

function plain(kind: 'number' | 'angle'): Term<number> {
  return convert(quantity, (value) => (value.kind === kind ? finite(value.at(0)) : undefined));
}

export const number = plain('number');

export const angle: Term<number> = (token, context) => (isZero(token) ? 0 : plain('angle')(token, context));

export const integer: Term<number> = (token, context) =>
  token?.type === 'number' && /[.e]/i.test(token.source) ? undefined : convert(number, Math.round)(token, context);

export const lengthPercentage: Term<Length> = (token, context) => {
  if (isZero(token)) return 0;
  if (token?.type === 'percentage') return percentage(finite(token.number));
  const value = quantity(token, context);
  if (value?.kind !== 'length') return undefined;
  if (value.percentages === 'none') return finite(value.at(0));
  if (value.percentages === 'only') return percentage(finite(value.at(100)));
  return { percent: undefined, resolve: (base) => finite(value.at(base)) };
};

export const length: Term<number> = convert(lengthPercentage, (value) =>
  typeof value === 'number' ? value : undefined,
);

/** 50% is 50. */
export const percent: Term<number> = convert(lengthPercentage, (value) =>
  typeof value === 'number' ? undefined : value.percent,
);

/** 50% is 0.5. */
export const factor: Term<number> = either(
  number,
  convert(percent, (value) => value / 100),
);

export const alpha: Term<number> = convert(factor, (value) => Math.max(0, Math.min(value, 1)));

/** A negative literal is invalid, while a negative calculation is 0. */
export function nonNegative<Value extends Length>(term: Term<Value>): Term<Value> {
  return (token, context) => {
    const value: Length | undefined = token && token.number < 0 ? undefined : term(token, context);
    if (value === undefined || token?.type !== 'function') return value as Value | undefined;
    if (typeof value === 'number') return Math.max(0, value) as Value;
    if (value.percent !== undefined) return percentage(Math.max(0, value.percent)) as Value;
    return { percent: undefined, resolve: (base: number) => Math.max(0, value.resolve(base)) } as Value;
  };
}

/** A length whose percentages are of the font size. */
export const fontRelativeLength: Term<number> = convert(lengthPercentage, (value, context) =>
  resolveLength(value, context.fontUnit('em', false)),
);
