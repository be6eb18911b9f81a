// Builds the fragment of one page of a table, closed by its rules.
import {
  type CellFragment,
  type Edge,
  halfWidest,
  type RowEdges,
  type RowFragment,
  snap,
  type TableFragment,
  verticalShare,
} from '../../../layout/index.js';
import { type CellContent, NO_CONTENT, unaligned } from './open-cells.js';
import { isAbove, type TableOutline } from './outline.js';
import type { Slice } from './slice.js';

interface PageRow {
  readonly index: number;
  readonly height: number;
  readonly isRepeat: boolean;
}

export function assemble(outline: TableOutline, slice: Slice, table: TableFragment): TableFragment {
  const repeat = (index: number): PageRow => ({ index, height: outline.heightOf(index), isRepeat: true });
  const own = slice.heights.map((height, offset) => ({ index: slice.from.row + offset, height, isRepeat: false }));
  const pageRows = [...slice.above.map(repeat), ...own, ...slice.below.map(repeat)];
  const edges = pageRows.map((_, at) => edgesOf(pageRows, at, table, outline, slice));
  const border = edges[0]
    ? { ...table.border, top: halfWidest(edges[0].above), bottom: halfWidest(edges.at(-1)?.below) }
    : table.border;

  const gridTop = slice.hasCaptionsAbove ? table.grid.y : 0;
  const tops = [gridTop + border.top + table.padding.top + table.spacing];
  for (const [at, { height }] of pageRows.entries()) tops.push((tops[at] ?? 0) + height + table.spacing);
  const cells = new PageCells(outline, slice, table, pageRows, tops);
  const rows = pageRows.flatMap(({ index, height }, at): RowFragment[] => {
    const row = table.rows[index];
    return row ? [{ ...row, y: tops[at] ?? 0, height, children: cells.inRow(row, at), edges: edges[at] }] : [];
  });

  const gridBottom = (tops.at(-1) ?? 0) + table.padding.bottom + border.bottom;
  const rise = table.grid.y + table.grid.height - gridBottom;
  const captions = table.captions
    .filter((caption) => (isAbove(caption) ? slice.hasCaptionsAbove : slice.hasCaptionsBelow))
    .map((caption) => (isAbove(caption) ? caption : { ...caption, y: caption.y - rise }));
  const grid = { ...table.grid, y: gridTop, height: gridBottom - gridTop };
  return { ...table, height: slice.hasCaptionsBelow ? table.height - rise : gridBottom, grid, border, captions, rows };
}

/** Each slot's rule from the first line that has one. */
function firstRules(...lines: (readonly Edge[] | undefined)[]): Edge[] {
  return (lines[0] ?? []).map((_, slot) => lines.find((line) => line?.[slot])?.[slot]);
}

/** A page opens and closes with the table's own outer rules, and a repeated row keeps the rule under it. */
function edgesOf(
  pageRows: readonly PageRow[],
  at: number,
  { rows }: TableFragment,
  { bodyEnd }: TableOutline,
  slice: Slice,
): RowEdges | undefined {
  const [previous, current] = [pageRows[at - 1], pageRows[at]];
  const own = current && rows[current.index]?.edges;
  if (!own) return undefined;
  let { above, below } = own;
  if (!previous) above = firstRules(rows[0]?.edges?.above, above);
  else if (previous.isRepeat && previous.index < bodyEnd) above = rows[previous.index]?.edges?.below ?? above;
  if (at === pageRows.length - 1 && slice.next && !current.isRepeat) {
    below = firstRules(rows.at(-1)?.edges?.below, rows[bodyEnd - 1]?.edges?.below, below);
  }
  return above === own.above && below === own.below ? own : { ...own, above, below };
}

class PageCells {
  readonly #outline: TableOutline;
  readonly #slice: Slice;
  readonly #part: number;
  readonly #pageRows: readonly PageRow[];
  readonly #tops: readonly number[];
  readonly #contents: ReadonlyMap<CellFragment, CellContent>;

  constructor(
    outline: TableOutline,
    slice: Slice,
    table: TableFragment,
    pageRows: readonly PageRow[],
    tops: readonly number[],
  ) {
    this.#outline = outline;
    this.#slice = slice;
    this.#part = outline.parts.indexOf(table);
    this.#pageRows = pageRows;
    this.#tops = tops;
    this.#contents = new Map(slice.cut.map(({ after, content }) => [after.cell, content]));
  }

  inRow(row: RowFragment, at: number): readonly CellFragment[] {
    const { from, above } = this.#slice;
    const { index = 0, isRepeat = false } = this.#pageRows[at] ?? {};
    // The head of an indented group has values too, which must not be shown twice.
    const showsOnlyLabel = isRepeat && this.#outline.roles[index] === 'body';
    const contentOf = (cell: CellFragment): CellContent | undefined =>
      isRepeat ? (showsOnlyLabel && cell.cell.column > 0 ? NO_CONTENT : undefined) : this.#contents.get(cell);
    const fit = (cell: CellFragment, end: number) => fitted(cell, contentOf(cell), this.#heightFrom(at, end));
    const starting = row.children.map((cell) => fit(cell, index + cell.cell.rowSpan));
    if (at !== above.length) return starting;
    const carried = from.open.filter(({ part }) => part === this.#part).map(({ cell, end }) => fit(cell, end));
    return [...carried, ...(from.isResumed ? [] : starting)].sort(
      (left, right) => left.cell.column - right.cell.column,
    );
  }

  /** The height of the page's rows from this one up to the table's row `end`, as far as they follow each other. */
  #heightFrom(at: number, end: number): number {
    const rows = this.#pageRows;
    const { index = 0, isRepeat = false, height = 0 } = rows[at] ?? {};
    let count = 1;
    while (index + count < end && rows[at + count]?.index === index + count && rows[at + count]?.isRepeat === isRepeat)
      count++;
    return count === 1 ? height : (this.#tops[at + count] ?? 0) - (this.#tops[at] ?? 0) - this.#outline.spacing;
  }
}

/** The cell at this height, with its content aligned anew. */
function fitted(cell: CellFragment, given: CellContent | undefined, height: number): CellFragment {
  if (!given && height === cell.height) return cell;
  const content = given ?? unaligned(cell);
  const free = Math.max(0, height - content.height);
  const share = verticalShare(cell.box.style);
  // The cells of a broken row start together, at its top.
  const isWhole = content.height === cell.naturalHeight && (!given || cell.cell.rowSpan > 1);
  const shift = !isWhole ? 0 : share === undefined ? Math.min(cell.shift, free) : snap(free * share);
  const isScaled = content.children.some(
    (child) => child.kind === 'box' && child.turn && child.box.element === undefined,
  );
  const children = content.children.map((child) => ({ ...child, y: child.y + (cell.turn ? 0 : shift) }));
  return { ...cell, height, children, shift, turn: isScaled ? undefined : cell.turn };
}
