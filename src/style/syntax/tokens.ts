import { tokenize, tokenTypes as types } from 'css-tree/tokenizer';

type TokenType =
  | 'ident'
  | 'function'
  | 'at'
  | 'hash'
  | 'string'
  | 'url'
  | 'number'
  | 'percentage'
  | 'dimension'
  | 'delim'
  | '('
  | '['
  | '{'
  | 'bad';

/** A component value. Commas, colons and semicolons are delimiters; white space is a flag on the next token. */
export interface Token {
  readonly type: TokenType;
  /** The name, string or unit, without escapes. */
  readonly text: string;
  /** The name, unit or delimiter in lower case. */
  readonly name: string;
  readonly number: number;
  readonly children: Tokens;
  readonly afterSpace: boolean;
  /** As written, without children. */
  readonly source: string;
}

export type Tokens = readonly Token[];

/** Deeper brackets are invalid, so that whatever walks tokens can recurse. */
export const MAX_NESTING = 64;

const NO_TOKENS: Tokens = [];
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?|\r\n|[\n\r\f]|$|(.))/gisu;
const NUMBER = /^[+-]?(?:\d*\.)?\d+(?:e[+-]?\d+)?/i;

const TYPES = new Map<number, TokenType>([
  [types.Ident, 'ident'],
  [types.Function, 'function'],
  [types.AtKeyword, 'at'],
  [types.Hash, 'hash'],
  [types.String, 'string'],
  [types.Url, 'url'],
  [types.Number, 'number'],
  [types.Percentage, 'percentage'],
  [types.Dimension, 'dimension'],
  [types.Delim, 'delim'],
  [types.Colon, 'delim'],
  [types.Semicolon, 'delim'],
  [types.Comma, 'delim'],
  [types.CDO, 'delim'],
  [types.CDC, 'delim'],
  [types.LeftParenthesis, '('],
  [types.LeftSquareBracket, '['],
  [types.LeftCurlyBracket, '{'],
]);

/** A browser's numbers end at the largest 32-bit float. Infinity would turn layout's sums into NaN. */
function finiteNumber(source: string): number {
  return Math.max(-LARGEST_NUMBER, Math.min(LARGEST_NUMBER, Number.parseFloat(source)));
}

const LARGEST_NUMBER = 3.4e38;

function closerOf(type: number): number | undefined {
  if (type === types.Function || type === types.LeftParenthesis) return types.RightParenthesis;
  if (type === types.LeftCurlyBracket) return types.RightCurlyBracket;
  return type === types.LeftSquareBracket ? types.RightSquareBracket : undefined;
}

function removeEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, hex: string | undefined, literal: string | undefined) => {
    if (hex === undefined) return literal ?? '';
    const code = Number.parseInt(hex, 16);
    return code === 0 || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? '\uFFFD' : String.fromCodePoint(code);
  });
}

function textOf(type: TokenType, source: string): string {
  switch (type) {
    case 'function':
      return source.slice(0, -1);
    case 'at':
    case 'hash':
      return source.slice(1);
    case 'string':
      return source.slice(1, source.length > 1 && source.at(-1) === source[0] ? -1 : undefined);
    case 'url':
      return source.slice(source.indexOf('(') + 1, source.endsWith(')') ? -1 : undefined).trim();
    case 'dimension':
      return source.replace(NUMBER, '');
    default:
      return source;
  }
}

function createToken(type: TokenType, source: string, afterSpace: boolean, children: Tokens): Token {
  const text = removeEscapes(textOf(type, source));
  const isNumeric = type === 'number' || type === 'dimension' || type === 'percentage';
  const name = type === 'string' || type === 'url' ? '' : text.toLowerCase();
  return { type, text, name, number: isNumeric ? finiteNumber(source) : 0, children, afterSpace, source };
}

export function parseTokens(css: string): Tokens {
  const top: Token[] = [];
  const open: { readonly closer: number; readonly children: Token[] }[] = [];
  let afterSpace = false;
  tokenize(css, (code, start, end) => {
    if (code === types.Comment) return;
    const inner = open.at(-1);
    if (code === inner?.closer) open.pop();
    else if (code !== types.WhiteSpace) {
      const closer = closerOf(code);
      const isTooDeep = open.length > MAX_NESTING;
      const bracket = closer === undefined ? undefined : { closer, children: [] };
      const type = (!isTooDeep && TYPES.get(code)) || 'bad';
      const children = (!isTooDeep && bracket?.children) || NO_TOKENS;
      (inner?.children ?? top).push(createToken(type, css.slice(start, end), afterSpace, children));
      if (bracket) open.push(bracket);
    }
    afterSpace = code === types.WhiteSpace;
  });
  return top;
}

export function isDelimiter(token: Token | undefined, delimiter: string): boolean {
  return token?.type === 'delim' && token.name === delimiter;
}

/** An identifier's name in lower case, or ''. */
export function keywordOf(token: Token | undefined): string {
  return token?.type === 'ident' ? token.name : '';
}

/** The keyword that is the whole value, or ''. */
export function soleKeyword(tokens: Tokens): string {
  return tokens.length === 1 ? keywordOf(tokens[0]) : '';
}

export function functionName(token: Token | undefined): string {
  return token?.type === 'function' ? token.name : '';
}

export function splitAt(tokens: Tokens, delimiter: string): Tokens[] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (isDelimiter(token, delimiter)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}

export function someToken(tokens: Tokens, test: (token: Token) => boolean): boolean {
  return tokens.some((token) => test(token) || someToken(token.children, test));
}

export function serialize(tokens: Tokens): string {
  return tokens
    .map(({ type, source, children }) => {
      if (type === '[') return `[${serialize(children)}]`;
      return type === 'function' || type === '(' ? `${source}${serialize(children)})` : source;
    })
    .join(' ');
}
