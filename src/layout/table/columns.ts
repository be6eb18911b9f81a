// What each column asks for: https://drafts.csswg.org/css-tables-3/#computing-column-measures
// Where the specification and Chromium differ, this follows Chromium.
// 1. `<col>` and `<colgroup>` give first measures.
// 2. Cells that span one column add theirs; in fixed layout, only those of the first row.
// 3. Spanning cells spread what is still missing, the shortest spans first.
// 4. Percentages are capped at 100 in all.
import { isFixedLayout, type TableBox, type TableCell, type TableColumn } from '../../boxes/index.js';
import type { ComputedStyle } from '../../style/computed.js';
import type { SizeValue } from '../../style/values.js';
import type { Frame } from '../box-model.js';
import type { LayoutContext } from '../context.js';
import { contentWidths } from '../dispatch.js';
import { borderBoxSize } from '../sizing.js';
import { clamp, snap, sum } from '../units.js';
import { type ColumnMeasure, distributeAuto } from './distribute.js';

type Measure = { -readonly [Key in keyof ColumnMeasure]: ColumnMeasure[Key] };

interface Spanning {
  readonly cell: TableCell;
  readonly measure: ColumnMeasure;
}

export function measureColumns(
  table: TableBox,
  spacing: number,
  frameOfCell: (row: number, cell: TableCell) => Frame,
  context: LayoutContext,
): ColumnMeasure[] {
  const fixed = isFixedLayout(table.style);
  const fromCells = new Array<Measure | undefined>(table.columns.length).fill(undefined);
  const spanning: Spanning[] = [];
  for (const [row, { cells }] of (fixed ? table.rows.slice(0, 1) : table.rows).entries()) {
    for (const cell of cells) {
      const measure = measureCell(cell, frameOfCell(row, cell), fixed, context);
      const earlier = fromCells[cell.column];
      if (spanOf(cell) > 1) spanning.push({ cell, measure });
      else if (earlier) addCell(earlier, measure);
      else fromCells[cell.column] = measure;
    }
  }
  const columns = table.columns.map((column, index) =>
    addCellsToColumn(measureColumnElement(column, fixed), fromCells[index], fixed),
  );

  spanning.sort((first, second) => spanOf(first.cell) - spanOf(second.cell) || first.cell.column - second.cell.column);
  for (const { cell, measure } of spanning) {
    const gaps = spacing * (cell.columnSpan - 1);
    const inner = { ...measure, min: Math.max(0, measure.min - gaps), max: Math.max(0, measure.max - gaps) };
    (fixed ? spreadFixed : spreadAuto)(inner, columns.slice(cell.column, cell.column + cell.columnSpan));
  }
  capPercentages(columns, fixed);
  return columns;
}

function spanOf({ declaredSpan, columnSpan }: TableCell): number {
  return declaredSpan ?? columnSpan;
}

function percentOf(value: SizeValue): number | undefined {
  return typeof value === 'object' ? value.percent : undefined;
}

function widthPercentage({ width, maxWidth }: ComputedStyle): number | undefined {
  const percent = percentOf(width);
  return percent === undefined ? undefined : Math.min(percent, percentOf(maxWidth) ?? percent);
}

function measureCell({ box }: TableCell, frame: Frame, fixed: boolean, context: LayoutContext): Measure {
  const { style } = box;
  const content = contentWidths(box, context);
  const width = borderBoxSize(style.width, undefined, style, frame.horizontal);
  const least = borderBoxSize(style.minWidth, undefined, style, frame.horizontal) ?? 0;
  const most = borderBoxSize(style.maxWidth, undefined, style, frame.horizontal) ?? Number.POSITIVE_INFINITY;
  const min = clamp(fixed ? 0 : content.min + frame.horizontal, least, most);
  const max = Math.max(min, clamp(width ?? content.max + frame.horizontal, least, most));
  const percent = widthPercentage(style);
  const percentFrame = fixed && percent !== undefined && style.boxSizing === 'content-box' ? frame.horizontal : 0;
  return { min, max, percent, percentFrame, constrained: width !== undefined };
}

function takeLargerPercentage(into: Measure, { percent, percentFrame }: ColumnMeasure): void {
  if (percent === undefined || percent <= (into.percent ?? -1)) return;
  into.percent = percent;
  into.percentFrame = percentFrame;
}

/** Once a cell has a px width, the others' max-content widths no longer count. */
function addCell(into: Measure, cell: ColumnMeasure): void {
  into.min = Math.max(into.min, cell.min);
  if (into.constrained === cell.constrained) into.max = Math.max(into.max, cell.max);
  else into.max = Math.max(into.min, into.constrained ? into.max : cell.max);
  into.constrained ||= cell.constrained;
  takeLargerPercentage(into, cell);
}

function measureColumnElement({ col, group }: TableColumn, fixed: boolean): Measure {
  const pixels = (value: SizeValue | undefined): number | undefined =>
    typeof value === 'number' ? snap(value) : undefined;
  const style = (col ?? group)?.style;
  const own = pixels(style?.width);
  const width = own ?? (fixed ? undefined : pixels(group?.style.width));
  const min = pixels(style?.minWidth) ?? 0;
  const percent = (style && widthPercentage(style)) || undefined;
  return { min, max: Math.max(min, width ?? 0), percent, percentFrame: 0, constrained: width !== undefined };
}

function addCellsToColumn(column: Measure, cells: Measure | undefined, fixed: boolean): Measure {
  if (!cells || (fixed && column.constrained)) return column;
  column.min = Math.max(column.min, cells.min);
  column.max = Math.max(column.max, column.constrained && !cells.constrained ? cells.min : cells.max);
  column.constrained ||= cells.constrained;
  takeLargerPercentage(column, cells);
  return column;
}

function spreadFixed(cell: ColumnMeasure, columns: readonly Measure[]): void {
  for (const column of columns) {
    if (column.constrained || column.percent !== undefined) continue;
    column.max = snap(cell.max / columns.length);
    column.constrained = cell.constrained;
    if (cell.percent !== undefined) column.percent = cell.percent / columns.length;
  }
}

function spreadAuto(cell: ColumnMeasure, columns: readonly Measure[]): void {
  const surplus = (cell.percent ?? 0) - sum(columns, (column) => column.percent ?? 0);
  if (surplus > 0) {
    const open = columns.filter((column) => column.percent === undefined);
    const total = sum(open, (column) => column.max);
    for (const column of open) column.percent = surplus * (total > 0 ? column.max / total : 1 / open.length);
  }
  const mins = distributeAuto(columns, cell.min);
  for (const [index, column] of columns.entries()) {
    column.min = Math.max(column.min, mins[index] ?? 0);
    column.max = Math.max(column.max, column.min);
  }
  const maxes = distributeAuto(columns, cell.max, cell.constrained);
  for (const [index, column] of columns.entries()) column.max = Math.max(column.max, maxes[index] ?? 0);
}

function capPercentages(columns: readonly Measure[], fixed: boolean): void {
  const total = sum(columns, (column) => column.percent ?? 0);
  let left = 100;
  for (const column of columns) {
    if (column.percent === undefined || total <= 100) continue;
    column.percent = fixed ? (column.percent * 100) / total : Math.min(column.percent, left);
    left -= column.percent;
  }
}
