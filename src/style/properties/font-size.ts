import type { FontFamily } from '../../fonts/types.js';
import { lengthPercentage, nonNegative } from '../grammar/numbers.js';
import { keywordOf, someToken, type Token } from '../syntax/tokens.js';
import { resolveLength } from '../values.js';
import { relative } from './define.js';

/** Chromium's `medium` is smaller in plain `monospace`, so a size remembers how it was reached. */
export interface FontSize {
  readonly px: number;
  /** An index into KEYWORDS. */
  readonly keyword: number | undefined;
  /** False if it is a keyword, or relative to one. */
  readonly isAbsolute: boolean;
  /** Whether `px` is on the monospace scale. */
  readonly isMonospace: boolean;
}

export const FONT_SIZE_KEYWORDS = [
  'xx-small',
  'x-small',
  'small',
  'medium',
  'large',
  'x-large',
  'xx-large',
  'xxx-large',
];
const PROPORTIONAL_SIZES = [9, 10, 13, 16, 18, 24, 32, 48];
const MONOSPACE_SIZES = [9, 10, 12, 13, 16, 20, 26, 39];
const MONOSPACE_SCALE = 13 / 16;
const STEPS = new Map(Object.entries({ larger: 1.2, smaller: 1 / 1.2, math: 1 }));
const LARGEST = 10_000;
const SMALLEST_RELATIVE = 6;

function keywordSize(keyword: number, isMonospace: boolean): FontSize {
  const px = (isMonospace ? MONOSPACE_SIZES : PROPORTIONAL_SIZES)[keyword] as number;
  return { px, keyword, isAbsolute: false, isMonospace };
}

function followsParent({ type, name }: Token): boolean {
  return type === 'percentage' || (type === 'dimension' && /^(em|ex|ch|lh)$/.test(name));
}

export const fontSize = relative<FontSize>(keywordSize(3, false), (tokens, context, parent) => {
  const [token, extra] = tokens;
  if (!token || extra) return undefined;
  const keyword = FONT_SIZE_KEYWORDS.indexOf(keywordOf(token).replace('-webkit-xxx', 'xxx'));
  if (keyword >= 0) return keywordSize(keyword, false);
  const step = STEPS.get(keywordOf(token));
  const size = step === undefined ? nonNegative(lengthPercentage)(token, context) : parent.px * step;
  if (size === undefined) return undefined;
  return {
    px: Math.min(resolveLength(size, parent.px), LARGEST),
    keyword: undefined,
    isAbsolute: parent.isAbsolute || (step === undefined && !someToken(tokens, followsParent)),
    isMonospace: parent.isMonospace,
  };
});

export function sizeForFamilies(size: FontSize, families: readonly FontFamily[]): FontSize {
  const isMonospace = families.length === 1 && hasMonospace(families);
  if (size.isAbsolute || size.isMonospace === isMonospace) return size;
  if (size.keyword !== undefined) return keywordSize(size.keyword, isMonospace);
  return { ...size, px: isMonospace ? size.px * MONOSPACE_SCALE : size.px / MONOSPACE_SCALE, isMonospace };
}

export function hasMonospace(families: readonly FontFamily[]): boolean {
  return families.some((family) => 'generic' in family && family.generic === 'monospace');
}

/** Chromium keeps text legible whose author can't have known its size. */
export function usedFontSize({ px, isAbsolute }: FontSize): number {
  return isAbsolute || px === 0 ? px : Math.max(px, SMALLEST_RELATIVE);
}
