import type { Color } from '../../base/color.js';
import type { Rect } from '../../base/geometry.js';
import { formatNumber, formatNumbers } from '../../display/format.js';
import type { FilterPrimitive } from '../../display/list.js';
import type { Path } from '../../display/path.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Also drops the characters that XML can't hold. */
export function escapeXml(text: string): string {
  return text.replace(/[&<>"]|[^\t\n -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, (found) => ENTITIES[found] ?? '');
}

export function hexColor({ r, g, b }: Color): string {
  const byte = (channel: number) => Math.max(0, Math.min(255, Math.round(channel)));
  return `#${((1 << 24) | (byte(r) << 16) | (byte(g) << 8) | byte(b)).toString(16).slice(1)}`;
}

export function rectAttributes({ x, y, width, height }: Rect, steps?: number): string {
  const n = (value: number) => formatNumber(value, steps);
  return `x="${n(x)}" y="${n(y)}" width="${n(width)}" height="${n(height)}"`;
}

export function pathData(path: Path, steps?: number): string {
  return path.map(([command, ...values]) => command + formatNumbers(values, steps)).join('');
}

export function rectsData(rects: readonly Rect[], steps: number): string {
  const n = (value: number) => formatNumber(value, steps);
  return rects.map(({ x, y, width, height }) => `M${n(x)} ${n(y)}H${n(x + width)}V${n(y + height)}H${n(x)}z`).join('');
}

export function primitiveMarkup({ name, attributes, children = [] }: FilterPrimitive): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  return `<${name}${written.join('')}>${children.map(primitiveMarkup).join('')}</${name}>`;
}
