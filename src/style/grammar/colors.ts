import type { Color } from '../../base/color.js';
import { isDelimiter, keywordOf, serialize, splitAt, type Token, type Tokens } from '../syntax/tokens.js';
import { COLOR_NAMES } from './color-names.js';
import { commaList, either, keyword, single, type Term } from './combine.js';
import type { Context } from './context.js';
import { parseColorFunction } from './modern-colors.js';

const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|color-mix|contrast-color)$/;

function hexColor(digits: string | undefined): Color | undefined {
  if (digits === undefined || !/^([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(digits)) return undefined;
  const value = Number.parseInt(digits, 16);
  const bits = digits.length < 6 ? 4 : 8;
  const last = digits.length % 3 === 0 ? 2 : 3;
  const byte = (index: number) => ((value >>> (bits * (last - index))) & (2 ** bits - 1)) * (bits === 4 ? 17 : 1);
  return { r: byte(0), g: byte(1), b: byte(2), alpha: last === 2 ? 1 : byte(3) / 255 };
}

/** `rgb()` with commas and plain numbers, which is nearly every colour function in a table. */
function plainRgb(tokens: Tokens): Color | undefined {
  if (tokens.length !== 5 && tokens.length !== 7) return undefined;
  if (!tokens.every((token, index) => (index % 2 ? isDelimiter(token, ',') : token.type === 'number')))
    return undefined;
  const at = (index: number, most: number) => Math.max(0, Math.min(tokens[2 * index]?.number ?? 1, most));
  return { r: Math.round(at(0, 255)), g: Math.round(at(1, 255)), b: Math.round(at(2, 255)), alpha: at(3, 1) };
}

function toCss({ r, g, b, alpha }: Color): string {
  return `rgb(${r} ${g} ${b} / ${alpha})`;
}

function colorFunction(token: Token, context: Context): Color | undefined {
  const { name, children } = token;
  if (name === 'light-dark') {
    return splitAt(children, ',').length === 2 ? commaList(single(color))(children, context)?.[0] : undefined;
  }
  if (!COLOR_FUNCTION.test(name)) return undefined;
  const plain = name.startsWith('rgb') ? plainRgb(children) : undefined;
  if (plain) return plain;
  return parseColorFunction(serialize([token]).replace(/\bcurrentcolor\b/gi, () => toCss(context.currentColor)));
}

/** `method` is such as `in oklch longer hue`. Undefined if it is invalid. */
export function mixColors(method: string, from: Color, to: Color, share: number): Color | undefined {
  return parseColorFunction(`color-mix(${method}, ${toCss(from)}, ${toCss(to)} ${share * 100}%)`);
}

export const color: Term<Color> = (token, context) => {
  if (token?.type === 'hash') return hexColor(token.name);
  if (token?.type === 'function') return colorFunction(token, context);
  return keywordOf(token) === 'currentcolor' ? context.currentColor : hexColor(COLOR_NAMES.get(keywordOf(token)));
};

/** `currentcolor` is inherited as a keyword, and means the colour of the element that uses it. */
export type LateColor = Color | 'currentcolor';

export const lateColor: Term<LateColor> = either(keyword('currentcolor'), color);

export function resolveColor(late: LateColor, current: Color): Color {
  return late === 'currentcolor' ? current : late;
}
