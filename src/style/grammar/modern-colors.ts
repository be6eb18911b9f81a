import { createRequire } from 'node:module';
import type { Color } from '../../base/color.js';

const require = createRequire(import.meta.url);

/** Any colour function. Few tables have one that needs the full parser, so it is loaded on first use. */
export function parseColorFunction(css: string): Color | undefined {
  const { tokenize }: typeof import('@csstools/css-tokenizer') = require('@csstools/css-tokenizer');
  const syntax: typeof import('@csstools/css-parser-algorithms') = require('@csstools/css-parser-algorithms');
  const colors: typeof import('@csstools/css-color-parser') = require('@csstools/css-color-parser');

  const value = syntax.parseComponentValue(tokenize({ css }));
  const data = value && colors.color(value);
  if (!data || typeof data.alpha !== 'number') return undefined;
  // Chromium clips what lies outside sRGB, and doesn't map it into the gamut.
  const channels =
    colors
      .serializeRGB(data, false)
      .toString()
      .match(/-?[\d.]+(e[+-]?\d+)?/g) ?? [];
  const [r = 0, g = 0, b = 0] = channels.map((channel) => Math.max(0, Math.min(Math.round(Number(channel)), 255)));
  return { r, g, b, alpha: Math.max(0, Math.min(data.alpha || 0, 1)) };
}
