// Numbers as PDF and SVG both take them: short, finite and without an exponent.
import type { Matrix } from '../base/geometry.js';

const LARGEST = 1e9;
const MATRIX_STEPS = 1e8;

/** Rounds to one part in `steps`, a power of ten. */
export function formatNumber(value: number, steps = 1000): string {
  const rounded = Math.round(value * steps) / steps;
  const size = Math.abs(rounded);
  if (size >= 1e-6 && size <= LARGEST) return `${rounded}`;
  if (size > LARGEST) return `${Math.sign(rounded) * LARGEST}`;
  return size > 0 ? rounded.toFixed(12) : '0';
}

export function formatNumbers(values: readonly number[], steps?: number): string {
  return values.map((value) => formatNumber(value, steps)).join(' ');
}

export function formatMatrix(matrix: Matrix): string {
  return formatNumbers(matrix, MATRIX_STEPS);
}

/** The most that a matrix stretches either axis. */
export function scaleOf([a, b, c, d]: Matrix): number {
  return Math.max(Math.hypot(a, b), Math.hypot(c, d));
}

/** The rounding that keeps coordinates within about a thousandth of a px once they are transformed. */
export function stepsFor(matrix: Matrix): number {
  return 10 ** Math.min(12, Math.max(0, Math.round(Math.log10(scaleOf(matrix))) + 3));
}
