import { functionName, keywordOf, splitAt, type Token, type Tokens } from '../syntax/tokens.js';
import type { Context, Matters } from './context.js';

/** Parses one token. Undefined means invalid. */
export type Term<Value> = (token: Token | undefined, context: Context) => Value | undefined;

/** Parses a whole value. Undefined means invalid. */
export type Grammar<Value> = (tokens: Tokens, context: Context) => Value | undefined;

type Parser<Input, Value> = (input: Input, context: Context) => Value | undefined;

export function keyword<const Word extends string>(...words: Word[]): Term<Word> {
  return (token) => words.find((word) => word === keywordOf(token));
}

/** Keywords that stand for other values. */
export function mapped<const Value>(values: Readonly<Record<string, Value>>): Term<Value> {
  return (token) => (Object.hasOwn(values, keywordOf(token)) ? values[keywordOf(token)] : undefined);
}

/** The first of the terms, or of the grammars, that parses. */
export function either<Input, First, Rest extends unknown[]>(
  first: Parser<Input, First>,
  ...rest: { [Index in keyof Rest]: Parser<NoInfer<Input>, Rest[Index]> }
): Parser<Input, First | Rest[number]> {
  const choices = [first, ...rest];
  return (input, context) => {
    for (const choice of choices) {
      const value = choice(input, context);
      if (value !== undefined) return value;
    }
    return undefined;
  };
}

export function convert<Input, From, To>(
  parse: (input: Input, context: Context) => From | undefined,
  change: (value: From, context: Context) => To | undefined,
): (input: Input, context: Context) => To | undefined {
  return (input, context) => {
    const value = parse(input, context);
    return value === undefined ? undefined : change(value, context);
  };
}

/** What `parse` accepts is reported as unsupported, and `standIn` is used instead. */
export function undrawn<Input, const Value>(
  parse: (input: Input, context: Context) => unknown,
  standIn: Value,
  matters?: Matters,
): (input: Input, context: Context) => Value | undefined {
  return convert(parse, (_, context) => {
    context.unsupported(matters);
    return standIn;
  });
}

export function all<Value>(values: readonly (Value | undefined)[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : (values as Value[]);
}

export function single<Value>(term: Term<Value>): Grammar<Value> {
  return (tokens, context) => (tokens.length === 1 ? term(tokens[0], context) : undefined);
}

/** From one to `most` terms, separated by spaces. */
export function several<Value>(term: Term<Value>, most = Infinity): Grammar<Value[]> {
  return (tokens, context) =>
    tokens.length === 0 || tokens.length > most ? undefined : all(tokens.map((token) => term(token, context)));
}

/** One term for both axes, or one for each. */
export function pair<Value>(term: Term<Value>): Grammar<{ readonly x: Value; readonly y: Value }> {
  return convert(several(term, 2), ([x, y = x]) => ({ x: x as Value, y: y as Value }));
}

export function commaList<Value>(item: Grammar<Value>): Grammar<readonly Value[]> {
  return (tokens, context) => all(splitAt(tokens, ',').map((part) => item(part, context)));
}

export function noneOr<Value>(list: Grammar<readonly Value[]>): Grammar<readonly Value[]> {
  return either(single(mapped({ none: [] })), list);
}

export const string: Term<string> = (token) => (token?.type === 'string' ? token.text : undefined);

export const identifier: Term<string> = (token) => (token?.type === 'ident' ? token.text : undefined);

export function anyFunction(...names: string[]): Term<Token> {
  return (token) => (names.includes(functionName(token)) ? token : undefined);
}

/** As written. */
export const rawUrl: Term<string> = (token, context) => {
  if (token?.type === 'url') return token.text;
  return token && functionName(token) === 'url' ? single(string)(token.children, context) : undefined;
};

export function absoluteUrl(url: string, baseUrl: string): string {
  return url.startsWith('data:') || !URL.canParse(url, baseUrl) ? url : new URL(url, baseUrl).href;
}

export const url: Term<string> = convert(rawUrl, (text, { baseUrl }) => text && absoluteUrl(text, baseUrl));
