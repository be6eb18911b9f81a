import { expandDeclaration } from '../cascade/declarations.js';
import type { StyleEnvironment } from '../cascade/environment.js';
import { single } from '../grammar/combine.js';
import { NEUTRAL } from '../grammar/context.js';
import { length } from '../grammar/numbers.js';
import { ratio } from '../properties/box.js';
import { parseSelectors } from '../selectors/parse.js';
import { parseDeclaration } from '../syntax/declaration.js';
import {
  functionName,
  isDelimiter,
  keywordOf,
  soleKeyword,
  splitAt,
  type Token,
  type Tokens,
} from '../syntax/tokens.js';

export type Device = Pick<StyleEnvironment, 'viewport' | 'media'>;

/** Undefined is unknown, which `not` doesn't make true. */
type Truth = boolean | undefined;

const negate = (truth: Truth): Truth => (truth === undefined ? undefined : !truth);

/** `not`, `and` and `or` over bracketed tests. */
function condition(tokens: Tokens, test: (token: Token) => Truth): Truth {
  const operand = (token: Token | undefined): Truth => {
    if (token?.type !== '(') return token?.type === 'function' ? test(token) : undefined;
    const [first] = token.children;
    const isGroup = first?.type === '(' || keywordOf(first) === 'not' || functionName(first) === 'selector';
    return isGroup ? condition(token.children, test) : test(token);
  };
  if (keywordOf(tokens[0]) === 'not') return tokens.length === 2 ? negate(operand(tokens[1])) : undefined;
  const operator = keywordOf(tokens[1]) === 'or' ? 'or' : 'and';
  if (tokens.length % 2 === 0 || tokens.some((token, index) => index % 2 && keywordOf(token) !== operator))
    return undefined;
  const truths = tokens.filter((_, index) => index % 2 === 0).map(operand);
  const decisive = operator === 'or';
  if (truths.includes(decisive)) return decisive;
  return truths.includes(undefined) ? undefined : !decisive;
}

const DISCRETE_FEATURES = new Map(
  Object.entries({
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    scripting: 'none',
    'color-gamut': 'srgb',
    'display-mode': 'browser',
    'dynamic-range': 'standard',
    'forced-colors': 'none',
    'prefers-color-scheme': 'light',
    'prefers-contrast': 'no-preference',
    'prefers-reduced-motion': 'no-preference',
    'prefers-reduced-transparency': 'no-preference',
  }),
);

function featureValue(name: string, { viewport: { width, height } }: Device): number | string | undefined {
  if (name === 'orientation') return width > height ? 'landscape' : 'portrait';
  const numbers = {
    width,
    height,
    'aspect-ratio': width / height,
    resolution: 1,
    '-webkit-pixel-ratio': 1,
    color: 8,
    monochrome: 0,
    grid: 0,
  };
  return new Map(Object.entries(numbers)).get(name.replace('device-', '')) ?? DISCRETE_FEATURES.get(name);
}

const DOTS_PER_PX = new Map(Object.entries({ dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }));

function numericValue(tokens: Tokens, { viewport }: Device): number | undefined {
  const dots = tokens[0]?.type === 'dimension' ? DOTS_PER_PX.get(tokens[0].name) : undefined;
  if (dots) return dots * (tokens[0]?.number ?? 0);
  return single(length)(tokens, { ...NEUTRAL, viewport }) ?? ratio(tokens, NEUTRAL);
}

function compare(left: unknown, operator: string, right: unknown): Truth {
  if (typeof left !== 'number' || typeof right !== 'number') return undefined;
  return operator.includes(left === right ? '=' : left < right ? '<' : '>');
}

/** Such as `400px <= width < 50em`. */
function range(tokens: Tokens, device: Device): Truth {
  const operands: Token[][] = [[]];
  const operators: string[] = [];
  for (const token of tokens) {
    if (token.type !== 'delim' || !'<=>'.includes(token.name)) operands.at(-1)?.push(token);
    else if (operands.at(-1)?.length === 0) operators.push(`${operators.pop()}${token.name}`);
    else {
      operators.push(token.name);
      operands.push([]);
    }
  }
  const values = operands.map((part) => featureValue(soleKeyword(part), device) ?? numericValue(part, device));
  const truths = operators.map((operator, index) => compare(values[index], operator, values[index + 1]));
  return truths.length === 0 || truths.includes(undefined) ? undefined : !truths.includes(false);
}

function mediaFeature(tokens: Tokens, device: Device): Truth {
  if (tokens.length > 1 && !isDelimiter(tokens[1], ':')) return range(tokens, device);
  const [, prefix = '', bound, name = ''] = /^(-webkit-)?(?:(min|max)-)?(.*)$/.exec(keywordOf(tokens[0])) ?? [];
  const actual = featureValue(prefix + name, device);
  if (actual === undefined) return undefined;
  if (tokens.length === 1) return actual !== 0 && actual !== 'none' && actual !== 'no-preference';
  if (typeof actual === 'string') return actual === soleKeyword(tokens.slice(2));
  return compare(actual, bound === 'min' ? '>=' : bound === 'max' ? '<=' : '=', numericValue(tokens.slice(2), device));
}

function mediaQuery(tokens: Tokens, device: Device): Truth {
  const test = (token: Token) => (token.type === '(' ? mediaFeature(token.children, device) : undefined);
  const modifier = /^(not|only)$/.test(keywordOf(tokens[0])) ? keywordOf(tokens[0]) : '';
  const [type, and, ...rest] = modifier ? tokens.slice(1) : tokens;
  if (type?.type !== 'ident') return condition(tokens, test);
  if (and && keywordOf(and) !== 'and') return undefined;
  const truth = (type.name === 'all' || type.name === device.media) && (!and || condition(rest, test));
  return modifier === 'not' ? negate(truth) : truth;
}

export function matchesMedia(queries: Tokens, device: Device): boolean {
  return queries.length === 0 || splitAt(queries, ',').some((query) => mediaQuery(query, device));
}

/** Properties that Chromium supports and that change nothing on paper, so that the table leaves them out. */
const INERT =
  /^(-webkit-)?(animation-|appearance|cursor|transition|user-select|pointer-events|scroll|contain|will-change)/;

function supportsFeature(token: Token): boolean {
  if (functionName(token) === 'selector') return parseSelectors(token.children)?.length === 1;
  if (token.type === 'function' && token.name !== 'supports')
    return token.name === 'font-format' || token.name === 'font-tech';
  const declaration = parseDeclaration(token.children);
  return declaration !== undefined && (INERT.test(declaration.name) || expandDeclaration(declaration).length > 0);
}

export function isSupported(tokens: Tokens): boolean {
  return condition(tokens, supportsFeature) === true;
}
