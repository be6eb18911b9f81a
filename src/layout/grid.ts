// Grid layout, without named lines and areas: https://drafts.csswg.org/css-grid-1/#layout-algorithm
import type { ItemsBox } from '../boxes/index.js';
import type { Alignment, GridTrack } from '../style/values.js';
import { distributeSpace, selfAlignment, shareBefore, shareWithMargins, stretches } from './alignment.js';
import { blockFragment, type Content } from './block.js';
import { applyRelativeOffset, frameOf, marginOf } from './box-model.js';
import type { LayoutContext, Space, Widths } from './context.js';
import { layoutItem } from './dispatch.js';
import { addPlaceholders } from './flex.js';
import type { BlockLevelFragment, BoxFragment } from './fragments.js';
import { type GridArea, placeItems, type TrackRange } from './grid-placement.js';
import { explicitTracks, type GridRoom, sizeTracks } from './grid-tracks.js';
import { heightsOf, innerHeight, usedHeight, usedWidth, widthContribution } from './sizing.js';
import { largest, snap, sum, used } from './units.js';

interface Stretch {
  readonly start: number;
  readonly size: number;
}

interface Grid {
  readonly areas: readonly GridArea[];
  readonly columnWidths: readonly number[];
  readonly columnGap: number;
  readonly rows: readonly GridTrack[];
  readonly rowGap: number;
}

function placeAndSizeColumns(box: ItemsBox, width: GridRoom, height: number | undefined, context: LayoutContext): Grid {
  const { style } = box;
  const items = box.children.filter((child) => child.style.position !== 'absolute');
  const columnGap = used(style.columnGap, typeof width === 'number' ? width : 0);
  const rowGap = used(style.rowGap, height ?? 0);
  const columns = explicitTracks(style.gridTemplateColumns, width, columnGap, items.length);
  const rows = explicitTracks(style.gridTemplateRows, height ?? 'max', rowGap, items.length);
  const areas = placeItems(items, columns.length, rows.length, style.gridAutoFlow === 'column');
  for (const area of areas) {
    while (columns.length < area.columns.end) columns.push(style.gridAutoColumns);
    while (rows.length < area.rows.end) rows.push(style.gridAutoRows);
  }
  const demands = areas.map((area) => ({ ...area.columns, ...widthContribution(area.box, context) }));
  return {
    areas,
    columnWidths: sizeTracks(columns, demands, width, columnGap, stretches(style.justifyContent)),
    columnGap,
    rows,
    rowGap,
  };
}

function totalSize(sizes: readonly number[], gap: number): number {
  return sum(sizes, (size) => size) + gap * Math.max(0, sizes.length - 1);
}

export function gridContentWidths(box: ItemsBox, context: LayoutContext): Widths {
  const width = (room: GridRoom): number => {
    const { columnWidths, columnGap } = placeAndSizeColumns(box, room, undefined, context);
    return totalSize(columnWidths, columnGap);
  };
  return { min: width('min'), max: width('max') };
}

/** Gives the stretch that any range of the tracks covers. */
function positionTracks(
  sizes: readonly number[],
  gap: number,
  room: number,
  alignment: Alignment,
): (range: TrackRange) => Stretch {
  const { before, between } = distributeSpace(alignment, room - totalSize(sizes, gap), sizes.length);
  const starts = [before];
  for (const [index, size] of sizes.entries()) starts.push((starts[index] ?? 0) + size + gap + between);
  return ({ start, end }) => ({
    start: snap(starts[start] ?? 0),
    size: snap((starts[end] ?? 0) - (starts[start] ?? 0) - gap - between),
  });
}

export function layoutGrid(box: ItemsBox, space: Space, context: LayoutContext): BoxFragment {
  const { style } = box;
  const frame = frameOf(style, space.containerWidth);
  const heights = heightsOf(style, frame, space);
  const width = Math.max(0, space.width - frame.horizontal);
  const { areas, columnWidths, columnGap, rows, rowGap } = placeAndSizeColumns(
    box,
    width,
    innerHeight(heights, frame),
    context,
  );
  const across = positionTracks(columnWidths, columnGap, width, style.justifyContent);

  const measured = areas.map((area) => {
    const containerWidth = across(area.columns).size;
    const margin = marginOf(area.box.style, containerWidth);
    const { height, firstBaseline = height } = layoutInArea(area, box, containerWidth, undefined, context);
    const ascent = selfAlignment(area.box.style, style) === 'baseline' ? margin.top + firstBaseline : undefined;
    return { area, height: height + margin.top + margin.bottom, ascent };
  });
  const rowAscents = new Map<number, number>();
  for (const { area, ascent = 0 } of measured) {
    rowAscents.set(area.rows.start, Math.max(ascent, rowAscents.get(area.rows.start) ?? 0));
  }
  /** How far an item goes down to meet its row's baseline. */
  const dropOf = ({ area, ascent }: (typeof measured)[number]): number =>
    ascent === undefined ? 0 : (rowAscents.get(area.rows.start) ?? 0) - ascent;
  const demands = measured.map((item) => {
    const height = item.height + dropOf(item);
    return { ...item.area.rows, min: height, max: height };
  });
  const natural = sizeTracks(rows, demands, 'max', rowGap, false);
  const height = usedHeight(heights, totalSize(natural, rowGap), frame) - frame.vertical;
  const rowHeights =
    height === totalSize(natural, rowGap)
      ? natural
      : sizeTracks(rows, demands, height, rowGap, stretches(style.alignContent));
  const down = positionTracks(rowHeights, rowGap, height, style.alignContent);

  const content: Content = { children: [], firstBaseline: undefined, lastBaseline: undefined };
  const firstRow = -largest(areas, (area) => -area.rows.start, Number.NEGATIVE_INFINITY);
  for (const item of measured) {
    const { area } = item;
    const [column, row] = [across(area.columns), down(area.rows)];
    const fragment = layoutInArea(area, box, column.size, row.size, context);
    fragment.x += frame.left + (style.direction === 'rtl' ? width - column.start - column.size : column.start);
    fragment.y += frame.top + row.start + dropOf(item);
    if (area.rows.start === firstRow)
      content.firstBaseline ??= fragment.y + (fragment.firstBaseline ?? fragment.height);
    applyRelativeOffset(fragment, area.box.style, column.size, row.size);
    content.children.push(fragment);
  }
  addPlaceholders(box, content, frame.left, frame.top, context);
  return blockFragment(box, frame, space.width, height + frame.vertical, content);
}

/** The item, aligned in an area of this size. */
function layoutInArea(
  { box }: GridArea,
  grid: ItemsBox,
  containerWidth: number,
  containerHeight: number | undefined,
  context: LayoutContext,
): BlockLevelFragment {
  const { style } = box;
  const justify = style.justifySelf === 'auto' ? grid.style.justifyItems : style.justifySelf;
  const align = selfAlignment(style, grid.style);
  const margin = marginOf(style, containerWidth);
  const [left, right, top, bottom] = [
    style.margin.left === 'auto',
    style.margin.right === 'auto',
    style.margin.top === 'auto',
    style.margin.bottom === 'auto',
  ];
  const available = containerWidth - margin.left - margin.right;
  const room = containerHeight === undefined ? undefined : containerHeight - margin.top - margin.bottom;
  const width = usedWidth(
    box,
    { available, containerWidth, containerHeight, stretches: stretches(justify) && !left && !right },
    context,
  );
  const fillsHeight =
    stretches(align) &&
    !top &&
    !bottom &&
    style.height === 'auto' &&
    style.maxHeight === 'auto' &&
    box.kind !== 'replaced';
  const fragment = layoutItem(
    box,
    { width, height: fillsHeight ? room : undefined, containerWidth, containerHeight },
    context,
  );

  const [spareWidth, spareHeight] = [available - width, (room ?? fragment.height) - fragment.height];
  const justified = grid.style.direction === 'rtl' ? 1 - shareBefore(justify) : shareBefore(justify);
  fragment.x = margin.left + snap(spareWidth * shareWithMargins(left, right, spareWidth, justified));
  fragment.y = margin.top + snap(spareHeight * shareWithMargins(top, bottom, spareHeight, shareBefore(align)));
  return fragment;
}
