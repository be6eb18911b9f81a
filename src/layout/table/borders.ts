// Collapsed borders: https://www.w3.org/TR/CSS21/tables.html#border-conflict-resolution
import { sameColor } from '../../base/color.js';
import { NO_SIDES, type Sides } from '../../base/geometry.js';
import type { BoxBase, TableBox, TableCell } from '../../boxes/index.js';
import type { Border, BorderStyle } from '../../style/values.js';
import type { Edge, RowEdges } from '../fragments.js';

const STYLE_RANK: Record<BorderStyle, number> = {
  none: 0,
  inset: 1,
  groove: 2,
  outset: 3,
  ridge: 4,
  dotted: 5,
  dashed: 6,
  solid: 7,
  double: 8,
  hidden: 9,
};

/** Positive when `challenger` wins, and zero for a tie. */
export function compareBorders(challenger: Border, holder: Border): number {
  if (challenger.style === 'hidden' || holder.style === 'hidden')
    return STYLE_RANK[challenger.style] - STYLE_RANK[holder.style];
  // Chromium can't tell 0.4pt from 1pt, but on paper the heavier of two like rules must show.
  const finer = sameColor(challenger.color, holder.color) ? challenger.declaredWidth - holder.declaredWidth : 0;
  return challenger.width - holder.width || STYLE_RANK[challenger.style] - STYLE_RANK[holder.style] || finer;
}

/** Marks an edge inside a spanning cell, which no row or column may fill. */
const INSIDE_CELL = null;
type Slot = Edge | typeof INSIDE_CELL;

interface Area {
  readonly row: number;
  readonly rowSpan: number;
  readonly column: number;
  readonly columnSpan: number;
}

export function collapseBorders(table: TableBox): RowEdges[] {
  const [rowCount, columnCount] = [table.rows.length, table.columns.length];
  const horizontal = new Array<Slot>((rowCount + 1) * columnCount).fill(undefined);
  const vertical = new Array<Slot>(rowCount * (columnCount + 1)).fill(undefined);
  const [start, end] = table.style.direction === 'rtl' ? (['right', 'left'] as const) : (['left', 'right'] as const);

  const offer = (slots: Slot[], first: number, step: number, count: number, border: Border): void => {
    if (border.style === 'none') return;
    for (let index = first; index < first + count * step; index += step) {
      const holder = slots[index];
      if (holder !== INSIDE_CELL && holder !== border && (!holder || compareBorders(border, holder) > 0))
        slots[index] = border;
    }
  };
  const merge = ({ style: { border } }: BoxBase, { row, rowSpan, column, columnSpan }: Area): void => {
    offer(horizontal, row * columnCount + column, 1, columnSpan, border.top);
    offer(horizontal, (row + rowSpan) * columnCount + column, 1, columnSpan, border.bottom);
    offer(vertical, row * (columnCount + 1) + column, columnCount + 1, rowSpan, border[start]);
    offer(vertical, row * (columnCount + 1) + column + columnSpan, columnCount + 1, rowSpan, border[end]);
  };
  const clearInside = ({ row, rowSpan, column, columnSpan }: Area): void => {
    for (let y = row; y < row + rowSpan; y++) {
      for (let x = column; x < column + columnSpan; x++) {
        if (y > row) horizontal[y * columnCount + x] ??= INSIDE_CELL;
        if (x > column) vertical[y * (columnCount + 1) + x] ??= INSIDE_CELL;
      }
    }
  };

  // In a tie the first offer stands, so the order is that of precedence.
  for (const [row, { cells }] of table.rows.entries()) {
    for (const { box, rowSpan, column, columnSpan } of cells) {
      const area = { row, rowSpan, column, columnSpan };
      clearInside(area);
      merge(box, area);
    }
  }
  const rowArea = (row: number, rowSpan: number): Area => ({ row, rowSpan, column: 0, columnSpan: columnCount });
  for (const [index, row] of table.rows.entries()) merge(row, rowArea(index, 1));
  for (const section of table.sections)
    if (section.rowCount > 0) merge(section, rowArea(section.firstRow, section.rowCount));
  for (const [column, { col }] of table.columns.entries())
    if (col) merge(col, { ...rowArea(0, rowCount), column, columnSpan: 1 });
  for (const [column, { group }] of table.columns.entries()) {
    if (!group || table.columns[column - 1]?.group === group) continue;
    const columnSpan = table.columns.findLastIndex((other) => other.group === group) + 1 - column;
    merge(group, { ...rowArea(0, rowCount), column, columnSpan });
  }
  merge(table, rowArea(0, rowCount));

  const lines = toLines(horizontal, rowCount + 1, columnCount);
  return toLines(vertical, rowCount, columnCount + 1).map((between, row) => ({
    above: lines[row] ?? [],
    below: lines[row + 1] ?? [],
    between,
  }));
}

/** A line that equals the one before shares its array. */
function toLines(slots: readonly Slot[], count: number, length: number): (readonly Edge[])[] {
  let previous: readonly Edge[] | undefined;
  return Array.from({ length: count }, (_, index) => {
    const line = slots
      .slice(index * length, (index + 1) * length)
      .map((slot) => (slot && slot.width > 0 ? slot : undefined));
    if (!previous?.every((edge, column) => edge === line[column])) previous = line;
    return previous;
  });
}

export function halfWidest(edges: readonly Edge[] | undefined, from = 0, to = edges?.length ?? 0): number {
  let widest = 0;
  for (let index = from; index < to; index++) widest = Math.max(widest, edges?.[index]?.width ?? 0);
  return widest / 2;
}

/** A cell, like the table itself, has half of the widest edge along each side. */
export function collapsedBorderOf(
  edges: readonly RowEdges[],
  row: number,
  { rowSpan, column, columnSpan }: Omit<TableCell, 'box'>,
  rightToLeft: boolean,
): Sides {
  if (rowSpan === 0) return NO_SIDES;
  let start = 0;
  let end = 0;
  for (let index = row; index < row + rowSpan; index++) {
    const between = edges[index]?.between;
    start = Math.max(start, (between?.[column]?.width ?? 0) / 2);
    end = Math.max(end, (between?.[column + columnSpan]?.width ?? 0) / 2);
  }
  return {
    top: halfWidest(edges[row]?.above, column, column + columnSpan),
    right: rightToLeft ? start : end,
    bottom: halfWidest(edges[row + rowSpan - 1]?.below, column, column + columnSpan),
    left: rightToLeft ? end : start,
  };
}
