// Settles a table's slot grid, before any geometry: https://html.spec.whatwg.org/#forming-a-table
import type { Display } from '../style/computed.js';
import type { StyledElement } from '../style/styled-tree.js';
import { tableChildren } from './anonymous.js';
import { buildBox, buildCell } from './build.js';
import { type BoxContext, elementOf } from './context.js';
import { selectColumns } from './select-columns.js';
import {
  type BoxBase,
  isFixedLayout,
  type TableBox,
  type TableCell,
  type TableColumn,
  type TableRow,
  type TableSection,
} from './types.js';

const MAX_COLUMN_SPAN = 1000;
const MAX_ROW_SPAN = 65534;
const NO_COLUMN_ELEMENT: TableColumn = { col: undefined, group: undefined };

export function buildTable(node: StyledElement, context: BoxContext): TableBox {
  const parts = tableChildren(
    node,
    (display) => display !== 'table-row' && display !== 'table-cell',
    'table-row-group',
  );
  const rows: TableRow[] = [];
  const sections = orderSections(parts).map(([part, role]) =>
    addSection(part, role, rows, { ...context, nested: true }),
  );
  const columns = parts.flatMap(declaredColumns);
  for (const { cells } of rows) {
    const last = cells.at(-1);
    while (last && columns.length < last.column + last.columnSpan) columns.push(NO_COLUMN_ELEMENT);
  }
  const captions = parts
    .filter((part) => part.style.display === 'table-caption')
    .map((part) => buildBox(part, context));
  return withoutIdleColumns({
    kind: 'table',
    style: node.style,
    element: elementOf(node),
    captions,
    columns,
    rows,
    sections,
    nested: context.nested === true,
  });
}

/** Only the first header group and the first footer group move; any others are bodies. */
function orderSections(parts: readonly StyledElement[]): [StyledElement, TableSection['role']][] {
  const first = (display: Display): StyledElement | undefined => parts.find((part) => part.style.display === display);
  const [header, footer] = [first('table-header-group'), first('table-footer-group')];
  const ordered = parts
    .filter((part) => /(row|header|footer)-group/.test(part.style.display) && part !== header && part !== footer)
    .map((part): [StyledElement, TableSection['role']] => [part, 'body']);
  if (header) ordered.unshift([header, 'header']);
  if (footer) ordered.push([footer, 'footer']);
  return ordered;
}

function addSection(
  node: StyledElement,
  role: TableSection['role'],
  rows: TableRow[],
  context: BoxContext,
): TableSection {
  const rowNodes = tableChildren(node, (display) => display === 'table-row', 'table-row');
  // A collapsed row takes no room, but spans count it.
  const shownBefore = [0];
  for (const [index, row] of rowNodes.entries()) {
    shownBefore.push((shownBefore[index] ?? 0) + (row.style.visibility === 'collapse' ? 0 : 1));
  }
  const shownBetween = (from: number, to: number): number => (shownBefore[to] ?? 0) - (shownBefore[from] ?? 0);
  const rowCount = shownBetween(0, rowNodes.length);
  const section: TableSection = { style: node.style, element: elementOf(node), role, firstRow: rows.length, rowCount };

  const occupiedUntil: number[] = [];
  for (const [index, row] of rowNodes.entries()) {
    if (row.style.visibility === 'collapse') continue;
    let next = 0;
    const cells = tableChildren(row, (display) => display === 'table-cell', 'table-cell').map((cell): TableCell => {
      while ((occupiedUntil[next] ?? 0) > index) next++;
      const column = next;
      const columnSpan = span(cell, 'colspan', MAX_COLUMN_SPAN) || 1;
      const endRow = Math.min(rowNodes.length, index + (span(cell, 'rowspan', MAX_ROW_SPAN) || rowNodes.length));
      next += columnSpan;
      for (let slot = column; endRow > index + 1 && slot < next; slot++) {
        occupiedUntil[slot] = Math.max(occupiedUntil[slot] ?? 0, endRow);
      }
      return { box: buildCell(cell, context), column, columnSpan, rowSpan: shownBetween(index, endRow) };
    });
    rows.push({ style: row.style, element: elementOf(row), section, cells });
  }
  return section;
}

function span(node: StyledElement, attribute: string, max: number): number {
  const text = elementOf(node)?.attributes.get(attribute);
  if (text === undefined || !/^(td|th|col|colgroup)$/.test(node.element.name)) return 1;
  const value = Number.parseInt(text, 10);
  return value >= 0 ? Math.min(value, max) : 1;
}

function declaredColumns(node: StyledElement): TableColumn[] {
  const source = (part: StyledElement): BoxBase => ({ style: part.style, element: elementOf(part) });
  const repeat = (part: StyledElement, column: TableColumn): TableColumn[] =>
    new Array<TableColumn>(span(part, 'span', MAX_COLUMN_SPAN) || 1).fill(column);
  if (node.style.display === 'table-column') return repeat(node, { col: source(node), group: undefined });
  if (node.style.display !== 'table-column-group') return [];
  const group = source(node);
  const columns = node.children.flatMap((child) =>
    typeof child !== 'string' && child.style.display === 'table-column'
      ? repeat(child, { col: source(child), group })
      : [],
  );
  return columns.length > 0 ? columns : repeat(node, { col: undefined, group });
}

/** In automatic layout, a column with no width in which no cell starts takes no room, not even spacing. */
function withoutIdleColumns(table: TableBox): TableBox {
  const fixed = isFixedLayout(table.style);
  const used = table.columns.map(({ col, group }) => fixed || hasWidth(col) || hasWidth(group));
  for (const row of table.rows) for (const cell of row.cells) used[cell.column] = true;
  const kept = table.columns.flatMap(({ col, group }, index) =>
    used[index] && (col ?? group)?.style.visibility !== 'collapse' ? [index] : [],
  );
  return kept.length === table.columns.length ? table : selectColumns(table, kept);
}

function hasWidth(column: BoxBase | undefined): boolean {
  const width = column?.style.width ?? 'auto';
  return typeof width === 'number' ? width > 0 : typeof width === 'object' && (width.percent ?? 0) > 0;
}
