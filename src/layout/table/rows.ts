// Row heights, as Chromium finds them:
// 1. A row is as tall as its own height, its cells, and their alignment on one baseline need.
// 2. Cells that span rows spread what is still missing, the innermost first.
// 3. Row groups, and then the table, spread what their own heights leave over.
import type { TableBox, TableRow, TableSection } from '../../boxes/index.js';
import type { ComputedStyle } from '../../style/computed.js';
import { borderBoxSize } from '../sizing.js';
import { share, snap, sum } from '../units.js';
import { isBaselineAligned, type MeasuredCell } from './cell.js';

export interface RowMeasure {
  height: number;
  /** Of the cells that are aligned on it; undefined if there are none. */
  readonly baseline: number | undefined;
  /** Has a height in px or percent. */
  readonly constrained: boolean;
  readonly percent: number | undefined;
  readonly startsRowSpan: boolean;
}

function percentHeight({ height }: ComputedStyle): number | undefined {
  return typeof height === 'object' ? height.percent : undefined;
}

function neededHeight({ cell, frame, height }: MeasuredCell): number {
  const { style } = cell.box;
  return Math.max(height, borderBoxSize(style.height, undefined, style, frame.vertical) ?? 0);
}

function measureRow(row: TableRow, cells: readonly MeasuredCell[]): RowMeasure {
  let height = typeof row.style.height === 'number' ? snap(row.style.height) : 0;
  let percent = percentHeight(row.style);
  let constrained = typeof row.style.height === 'number';
  let baseline: number | undefined;
  let descent = 0;
  let startsRowSpan = false;
  for (const measured of cells) {
    const { style } = measured.cell.box;
    const spans = measured.cell.rowSpan > 1;
    if (isBaselineAligned(measured)) {
      baseline = Math.max(baseline ?? 0, measured.baseline);
      if (!spans) descent = Math.max(descent, measured.height - measured.baseline);
    }
    startsRowSpan ||= spans;
    if (spans) continue;
    height = Math.max(height, neededHeight(measured));
    constrained ||= typeof style.height === 'number';
    const own = percentHeight(style);
    if (own !== undefined) percent = Math.max(percent ?? 0, own);
  }
  return {
    height: Math.max(height, (baseline ?? 0) + descent),
    baseline,
    constrained: constrained || percent !== undefined,
    percent,
    startsRowSpan,
  };
}

/** `innerHeight` is the least that the rows take, with the spacing around them. */
export function measureRows(
  table: TableBox,
  cells: readonly (readonly MeasuredCell[])[],
  spacing: number,
  innerHeight: number,
): RowMeasure[] {
  const rows = table.rows.map((row, index) => measureRow(row, cells[index] ?? []));
  const spanning = cells.flatMap((row, start) =>
    row
      .filter(({ cell }) => cell.rowSpan > 1)
      .map((measured) => {
        const lowered = isBaselineAligned(measured) ? (rows[start]?.baseline ?? 0) - measured.baseline : 0;
        return {
          start,
          end: start + measured.cell.rowSpan,
          height: Math.max(neededHeight(measured), measured.height + lowered),
        };
      }),
  );
  spanning.sort(
    (first, second) => first.end - second.end || second.start - first.start || second.height - first.height,
  );
  for (const { start, end, height } of spanning) stretchRows(rows.slice(start, end), height, spacing, true);

  const rowsOf = ({ firstRow, rowCount }: TableSection): RowMeasure[] => rows.slice(firstRow, firstRow + rowCount);
  const sections = table.sections.filter((section) => section.rowCount > 0);
  for (const section of sections) {
    if (typeof section.style.height === 'number')
      stretchRows(rowsOf(section), snap(section.style.height), spacing, false);
  }
  const excess = innerHeight - totalHeight(rows, spacing) - 2 * spacing;
  if (excess > 0) {
    const bodies = firstNonEmpty(
      sections.filter(({ role }) => role === 'body'),
      sections,
    );
    const growing = firstNonEmpty(
      bodies.filter(({ style }) => style.height === 'auto'),
      bodies,
    ).map(rowsOf);
    const height = (group: RowMeasure[]): number => totalHeight(group, spacing);
    share(excess, growing, height, (group, part) => stretchRows(group, height(group) + part, spacing, false));
  }
  return rows;
}

function firstNonEmpty<Item>(...lists: Item[][]): Item[] {
  return lists.find((list) => list.length > 0) ?? [];
}

function totalHeight(rows: readonly RowMeasure[], spacing: number): number {
  return sum(rows, (row) => row.height) + spacing * (rows.length - 1);
}

function grow(row: RowMeasure, part: number): void {
  row.height += part;
}

function stretchRows(rows: readonly RowMeasure[], target: number, spacing: number, forRowSpan: boolean): void {
  let excess = target - totalHeight(rows, spacing);
  if (excess <= 0) return;
  if (!forRowSpan) {
    const deficit = (row: RowMeasure): number => Math.max(0, snap(((row.percent ?? 0) * target) / 100) - row.height);
    const short = rows.filter((row) => deficit(row) > 0);
    const given = Math.min(excess, sum(short, deficit));
    share(given, short, deficit, grow);
    excess -= given;
  }
  const isAuto = (row: RowMeasure): boolean => !row.constrained || (forRowSpan && row.percent !== undefined);
  const filled = rows.filter((row) => row.height > 0);
  const empty = rows.filter((row) => row.height === 0);
  const startingSpans = forRowSpan ? rows.slice(1).filter((row) => row.startsRowSpan) : [];
  const emptyToGrow = forRowSpan
    ? filled.length === 0
      ? empty.slice(-1)
      : []
    : firstNonEmpty(empty.filter(isAuto), empty);
  if (startingSpans.length > 0) share(excess, startingSpans, () => 1, grow);
  else share(excess, firstNonEmpty(filled.filter(isAuto), emptyToGrow, filled), (row) => row.height, grow);
}
