import { clamp, snap, sum } from './units.js';

/** Sizes along the main axis, of the border box. */
export interface Flexible {
  readonly base: number;
  readonly min: number;
  readonly max: number;
  /** Border and padding. */
  readonly frame: number;
  readonly margins: number;
  readonly grow: number;
  readonly shrink: number;
  size: number;
}

/** Sets each item's `size`, from its hypothetical one: https://drafts.csswg.org/css-flexbox-1/#resolve-flexible-lengths */
export function resolveFlexibleLengths(items: readonly Flexible[], room: number): void {
  const growing = sum(items, (item) => item.size + item.margins) < room;
  const factor = (item: Flexible): number => (growing ? item.grow : item.shrink);
  const weight = (item: Flexible): number => (growing ? item.grow : item.shrink * (item.base - item.frame));
  let open = items.filter((item) => factor(item) > 0 && (growing ? item.base <= item.size : item.base >= item.size));
  const freeSpace = (): number =>
    room - sum(items, (item) => item.size + item.margins) + sum(open, (item) => item.size - item.base);
  const initial = freeSpace();

  while (open.length > 0) {
    const limited = initial * Math.min(1, sum(open, factor));
    const remaining = freeSpace();
    const free = sum(open, factor) < 1 && Math.abs(limited) < Math.abs(remaining) ? limited : remaining;
    const total = sum(open, weight);
    const target = (item: Flexible): number => snap(item.base + (total > 0 ? (free * weight(item)) / total : 0));
    for (const item of open) item.size = clamp(target(item), item.min, item.max);
    const violation = Math.sign(sum(open, (item) => item.size - target(item)));
    open = violation ? open.filter((item) => Math.sign(item.size - target(item)) !== violation) : [];
  }
}
