import type { TableBox, TableCell } from './types.js';

/** The table with only these columns, given in ascending order. A cell stays if it reaches any of them. */
export function selectColumns(table: TableBox, kept: readonly number[]): TableBox {
  const keptBefore = new Int32Array(table.columns.length + 1);
  let count = 0;
  for (let line = 0; line < keptBefore.length; line++) {
    keptBefore[line] = count;
    if (kept[count] === line) count++;
  }
  const narrow = (cell: TableCell): TableCell[] => {
    const column = keptBefore[cell.column] ?? 0;
    const columnSpan = (keptBefore[cell.column + cell.columnSpan] ?? count) - column;
    if (columnSpan === cell.columnSpan) return [{ ...cell, column }];
    return columnSpan > 0 ? [{ declaredSpan: cell.columnSpan, ...cell, column, columnSpan }] : [];
  };
  return {
    ...table,
    columns: kept.flatMap((index) => table.columns[index] ?? []),
    rows: table.rows.map((row) => ({ ...row, cells: row.cells.flatMap(narrow) })),
  };
}
