import type { Color } from '../../base/color.js';
import { loadColorParser } from './color-parser.cjs';

let parser: ReturnType<typeof loadColorParser> | undefined;

/** Any colour function. Few tables have one that needs the full parser, so it is loaded on first use. */
export function parseColorFunction(css: string): Color | undefined {
  parser ??= loadColorParser();
  const value = parser.parseComponentValue(parser.tokenize({ css }));
  const data = value && parser.color(value);
  if (!data || typeof data.alpha !== 'number') return undefined;
  // Chromium clips what lies outside sRGB, and doesn't map it into the gamut.
  const channels = String(parser.serializeRGB(data, false)).match(/-?[\d.]+(e[+-]?\d+)?/g) ?? [];
  const [r = 0, g = 0, b = 0] = channels.map((channel) => Math.max(0, Math.min(Math.round(Number(channel)), 255)));
  return { r, g, b, alpha: Math.max(0, Math.min(data.alpha || 0, 1)) };
}
