// Shares a width among columns: https://drafts.csswg.org/css-tables-3/#width-distribution-algorithm
import { share, snap, sum } from '../units.js';

export interface ColumnMeasure {
  readonly min: number;
  readonly max: number;
  readonly percent: number | undefined;
  /** In fixed layout, a cell's border and padding come on top of its percentage. */
  readonly percentFrame: number;
  /** Has a width in px. */
  readonly constrained: boolean;
}

interface Sized {
  readonly column: ColumnMeasure;
  width: number;
}

function grow(item: Sized, part: number): void {
  item.width += part;
}

function percentWidth({ min, percent = 0, percentFrame }: ColumnMeasure, target: number): number {
  return Math.max(min, snap((percent * target) / 100) + percentFrame);
}

/** `growsConstrained` is false when a spanning cell's max-content width mustn't widen px columns. */
export function distributeAuto(columns: readonly ColumnMeasure[], target: number, growsConstrained = true): number[] {
  const items = columns.map((column): Sized => ({ column, width: column.min }));
  const percent = items.filter(({ column }) => column.percent !== undefined);
  const pixel = items.filter(({ column }) => column.percent === undefined && column.constrained);
  const auto = items.filter(({ column }) => column.percent === undefined && !column.constrained);
  let left = target - sum(items, (item) => item.width);

  // Each kind of column in turn grows from its minimum to what it asks for, as far as the width reaches.
  for (const kind of [percent, pixel, auto]) {
    const wish = ({ column }: Sized): number =>
      (kind === percent ? percentWidth(column, target) : column.max) - column.min;
    const wanted = sum(kind, wish);
    if (left >= wanted) for (const item of kind) item.width += wish(item);
    else if (left > 0)
      share(
        left,
        kind.filter((item) => wish(item) > 0),
        wish,
        grow,
      );
    left -= wanted;
  }
  if (left > 0) {
    if (auto.length > 0) share(left, auto, ({ column }) => column.max, grow);
    else if (pixel.length > 0 && growsConstrained) share(left, pixel, ({ column }) => column.max, grow);
    else share(left, percent, ({ column }) => column.percent ?? 0, grow);
  }
  return items.map((item) => item.width);
}

export function distributeFixed(columns: readonly ColumnMeasure[], target: number): number[] {
  const items = columns.map((column): Sized => ({ column, width: 0 }));
  const percent = items.filter(({ column }) => column.percent !== undefined);
  const pixel = items.filter(({ column }) => column.percent === undefined && column.constrained && column.max > 0);
  const auto = items.filter(({ column }) => column.percent === undefined && !column.constrained);
  const percentWish = ({ column }: Sized): number => percentWidth(column, target);
  const pixelWish = ({ column }: Sized): number => column.max;
  const [percentTotal, pixelTotal] = [sum(percent, percentWish), sum(pixel, pixelWish)];
  const left = (): number => Math.max(0, target - sum(items, (item) => item.width));

  const forPixels = Math.max(0, target - percentTotal);
  const scalesPixels = pixelTotal > target || (pixelTotal < forPixels && auto.length === 0);
  if (scalesPixels) share(forPixels, pixel, pixelWish, grow);
  else for (const item of pixel) item.width = pixelWish(item);

  if (percentTotal > left() || auto.length === 0) share(left(), percent, percentWish, grow);
  else for (const item of percent) item.width = percentWish(item);

  share(left(), auto.length > 0 ? auto : items, () => 1, grow);
  return items.map((item) => item.width);
}
