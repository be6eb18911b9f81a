import { COLOR_NAMES } from '../grammar/color-names.js';
import { FONT_SIZE_KEYWORDS } from '../properties/font-size.js';

/** The HTML standard's forgiving microsyntaxes. Each gives a CSS value, or undefined where the attribute is ignored. */

export function integerOf(text: string | undefined): number | undefined {
  const value = text === undefined ? Number.NaN : Number.parseInt(text, 10);
  return Math.abs(value) < 2 ** 31 ? value : undefined;
}

export function pixels(text: string | undefined): string | undefined {
  const value = integerOf(text);
  return value === undefined || value < 0 ? undefined : `${value}px`;
}

export function dimension(text: string): string | undefined {
  const [, digits, unit] = /^\s*(\d+(?:\.\d+)?)\.?([%*]?)/.exec(text) ?? [];
  return digits === undefined || unit === '*' ? undefined : digits + (unit || 'px');
}

export function nonZeroDimension(text: string): string | undefined {
  return Number.parseFloat(text) === 0 ? undefined : dimension(text);
}

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value */
export function legacyColor(text: string): string | undefined {
  const written = text.trim().toLowerCase();
  if (written === '' || written === 'transparent') return undefined;
  if (COLOR_NAMES.has(written) || /^#[\da-f]{3}$/.test(written)) return written;
  const digits = written
    .slice(0, 128)
    .replace(/^#/, '')
    .replace(/[^\da-f]/g, '0');
  const size = Math.max(1, Math.ceil(digits.length / 3));
  let channels = [0, 1, 2].map((index) =>
    digits
      .slice(index * size, (index + 1) * size)
      .padEnd(size, '0')
      .slice(-8),
  );
  while (channels.every((channel) => channel.length > 2 && channel.startsWith('0'))) {
    channels = channels.map((channel) => channel.slice(1));
  }
  return `#${channels.map((channel) => channel.slice(0, 2).padStart(2, '0')).join('')}`;
}

export function legacyFontSize(text: string): string | undefined {
  const value = integerOf(text);
  if (value === undefined) return undefined;
  return FONT_SIZE_KEYWORDS[Math.max(1, Math.min(/^\s*[+-]/.test(text) ? 3 + value : value, 7))];
}

export function quoted(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}
