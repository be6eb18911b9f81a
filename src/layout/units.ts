// Chromium keeps geometry in 1/64 px, and text wraps differently if we don't.
import { type Length, resolveLength } from '../style/values.js';

export const UNIT = 1 / 64;

/** Chromium's coordinates saturate here. */
const MAX_LENGTH = 2 ** 25;
/** Keeps floating-point dust from costing a whole unit. */
const DUST = 1e-4;

export function snap(length: number): number {
  const bounded = Math.max(-MAX_LENGTH, Math.min(MAX_LENGTH, length || 0));
  return Math.trunc(bounded * 64 + Math.sign(bounded) * DUST) / 64;
}

export function snapUp(length: number): number {
  return Math.ceil(length * 64 - DUST) / 64;
}

export function used(length: Length | 'auto', base: number): number {
  return length === 'auto' ? 0 : snap(resolveLength(length, base));
}

export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

export function sum<Item>(items: readonly Item[], value: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += value(item);
  return total;
}

/** At least `floor`, which is also the result for no items. */
export function largest<Item>(items: readonly Item[], value: (item: Item) => number, floor = 0): number {
  let result = floor;
  for (const item of items) result = Math.max(result, value(item));
  return result;
}

/** Splits `amount` by weight, or evenly if all weights are zero. The last takes what rounding leaves. */
export function share<Item>(
  amount: number,
  items: readonly Item[],
  weight: (item: Item) => number,
  give: (item: Item, part: number) => void,
): void {
  const total = sum(items, weight);
  let left = amount;
  for (const [index, item] of items.entries()) {
    const part =
      index === items.length - 1 ? left : snap(amount * (total > 0 ? weight(item) / total : 1 / items.length));
    left -= part;
    give(item, part);
  }
}
