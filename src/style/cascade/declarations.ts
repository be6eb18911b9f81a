import { NEUTRAL } from '../grammar/context.js';
import { ALL_LONGHANDS, LONGHANDS, SHORTHANDS, standardName } from '../properties/table.js';
import type { RawDeclaration } from '../syntax/rules.js';
import { functionName, isDelimiter, soleKeyword, someToken, type Token, type Tokens } from '../syntax/tokens.js';

export type WideKeyword = 'inherit' | 'initial' | 'unset' | 'revert' | 'revert-layer';

/** A declaration of one longhand or custom property. It is valid, unless it waits for `var()`. */
export interface Declaration {
  readonly name: string;
  readonly value: Tokens | WideKeyword;
  /** With `var()`, the value is that of the whole property named here, and can't be split or checked yet. */
  readonly pending: string | undefined;
  readonly raw: RawDeclaration;
}

type Expansion = readonly (readonly [longhand: string, value: Tokens | WideKeyword])[];

const WIDE_KEYWORDS = new Set(['inherit', 'initial', 'unset', 'revert', 'revert-layer']);

export function wideKeyword(tokens: Tokens): WideKeyword | undefined {
  const word = soleKeyword(tokens);
  return WIDE_KEYWORDS.has(word) ? (word as WideKeyword) : undefined;
}

export function isSubstitution(token: Token): boolean {
  return functionName(token) === 'var' || functionName(token) === 'env';
}

function longhandsOf(property: string): readonly string[] {
  if (property === 'all') return ALL_LONGHANDS;
  return LONGHANDS.has(property) ? [property] : (SHORTHANDS.get(property)?.parts.flatMap(longhandsOf) ?? []);
}

function accepts(property: string, tokens: Tokens): boolean {
  return expand(property, tokens) !== undefined;
}

function expand(property: string, tokens: Tokens): Expansion | undefined {
  if (tokens.length === 0) return undefined;
  const longhand = LONGHANDS.get(property);
  if (longhand)
    return longhand.parse(tokens, NEUTRAL, longhand.initial) === undefined ? undefined : [[property, tokens]];
  const shorthand = SHORTHANDS.get(property);
  const values = shorthand?.split(tokens, accepts);
  if (!shorthand || !values) return undefined;
  const parts = shorthand.parts.map((part, index) => {
    const value = values[index];
    return value ? expand(part, value) : longhandsOf(part).map((name) => [name, 'initial'] as const);
  });
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** The longhands that a value without `var()` sets; undefined if it is invalid. */
export function expandValue(property: string, tokens: Tokens): Expansion | undefined {
  const keyword = wideKeyword(tokens);
  return keyword ? longhandsOf(property).map((name) => [name, keyword]) : expand(property, tokens);
}

/** Empty if the declaration is invalid or unknown. */
export function expandDeclaration(raw: RawDeclaration): Declaration[] {
  const { value } = raw;
  if (someToken(value, (token) => token.type === 'bad') || value.some((token) => isDelimiter(token, '!'))) return [];
  if (raw.name.startsWith('--'))
    return [{ name: raw.name, value: wideKeyword(value) ?? value, pending: undefined, raw }];
  const property = standardName(raw.name);
  if (someToken(value, isSubstitution))
    return longhandsOf(property).map((name) => ({ name, value, pending: property, raw }));
  return expandValue(property, value)?.map(([name, part]) => ({ name, value: part, pending: undefined, raw })) ?? [];
}

/** A run of declarations, parsed when it first applies to an element. */
export class Block {
  readonly #read: () => readonly RawDeclaration[];
  #declarations: readonly Declaration[] | undefined;

  constructor(read: () => readonly RawDeclaration[]) {
    this.#read = read;
  }

  get declarations(): readonly Declaration[] {
    this.#declarations ??= this.#read().flatMap(expandDeclaration);
    return this.#declarations;
  }
}
