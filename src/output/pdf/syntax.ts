import type { Color } from '../../base/color.js';
import type { Rect } from '../../base/geometry.js';
import { formatNumber, formatNumbers } from '../../display/format.js';
import type { Stroke } from '../../display/list.js';
import type { Path } from '../../display/path.js';
import { asRect } from '../../display/path-geometry.js';

const OPERATORS = { M: 'm', L: 'l', C: 'c' } as const;
const CAPS = { butt: 0, round: 1, square: 2 } as const;
const JOINS = { miter: 0, round: 1, bevel: 2 } as const;

/** For the numbers in a dictionary, which pdf-lib would write with all their digits. */
export function rounded(values: readonly number[], steps = 1e6): number[] {
  return values.map((value) => Number(formatNumber(value, steps)));
}

export function corners({ x, y, width, height }: Rect): number[] {
  return rounded([x, y, x + width, y + height]);
}

/** From 0 to 1, rounded up so that a viewer that truncates gets the same byte back. */
export function components({ r, g, b }: Color): number[] {
  return [r, g, b].map((channel) => Math.max(0, Math.min(1, Math.ceil((channel / 255) * 1e4) / 1e4)));
}

export function rectOperator({ x, y, width, height }: Rect, steps: number): string {
  // The edges are rounded, not the sizes, so that rectangles that touch still do.
  const [left, top] = [Math.round(x * steps) / steps, Math.round(y * steps) / steps];
  return `${formatNumbers([left, top, x + width - left, y + height - top], steps)} re`;
}

export function pathOperators(path: Path, steps: number): string {
  const rect = asRect(path);
  if (rect) return rectOperator(rect, steps);
  const operators = path.map(([command, ...values]) =>
    command === 'Z' ? 'h' : `${formatNumbers(values, steps)} ${OPERATORS[command]}`,
  );
  return operators.join(' ');
}

export function strokeOperators(stroke: Stroke, steps: number): string {
  const { width, cap = 'butt', join = 'miter', miterLimit = 4, dashes = [], dashOffset = 0 } = stroke;
  // An odd list of dashes repeats to make an even one, and PDF allows no negative phase.
  const even = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  const period = even.reduce((sum, dash) => sum + dash, 0);
  const dash = dashes.some((length) => length * steps >= 1)
    ? `[${formatNumbers(even, steps)}] ${formatNumber(((dashOffset % period) + period) % period, steps)}`
    : '[] 0';
  return `${formatNumber(width, steps * 10)} w ${CAPS[cap]} J ${JOINS[join]} j ${formatNumber(miterLimit)} M ${dash} d`;
}
