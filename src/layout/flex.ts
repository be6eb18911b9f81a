// Flex layout: https://drafts.csswg.org/css-flexbox-1/#layout-algorithm
// 1. Items get their base sizes, and are collected into lines.
// 2. They are flexed along each line, and laid out.
// 3. Lines get their cross sizes; items are stretched or aligned in them.
import type { Side, Sides } from '../base/geometry.js';
import type { Box, ItemsBox } from '../boxes/index.js';
import type { ComputedStyle } from '../style/computed.js';
import type { SizeValue } from '../style/values.js';
import { distributeSpace, selfAlignment, shareBefore, shareWithMargins, stretches } from './alignment.js';
import { blockFragment, type Content } from './block.js';
import { applyRelativeOffset, frameOf, isScrollContainer, marginOf } from './box-model.js';
import type { LayoutContext, Space, Widths } from './context.js';
import { intrinsicWidths, layoutItem } from './dispatch.js';
import { type Flexible, resolveFlexibleLengths } from './flex-lengths.js';
import { type BlockLevelFragment, type BoxFragment, placeholder } from './fragments.js';
import {
  borderBoxSize,
  boxFrame,
  heightsOf,
  innerHeight,
  resolveWidth,
  usedHeight,
  usedWidth,
  widthContribution,
  widthLimits,
} from './sizing.js';
import { clamp, largest, snap, sum, UNIT, used } from './units.js';

interface Axis {
  readonly size: 'width' | 'height';
  readonly position: 'x' | 'y';
  readonly start: Side;
  readonly end: Side;
  readonly reversed: boolean;
  readonly gap: number;
}

interface FlexContainer {
  readonly style: ComputedStyle;
  readonly main: Axis;
  readonly cross: Axis;
  readonly containerWidth: number;
  readonly containerHeight: number | undefined;
  readonly context: LayoutContext;
}

interface Item extends Flexible {
  readonly box: Box;
  readonly margin: Sides;
  /** In a column, where it is known before the height. */
  readonly width: number | undefined;
}

interface Line {
  readonly items: { readonly item: Item; readonly fragment: BlockLevelFragment }[];
  readonly baseline: number;
  size: number;
}

function inFlow(box: ItemsBox): Box[] {
  return box.children.filter((child) => child.style.position !== 'absolute');
}

export function flexContentWidths(box: ItemsBox, context: LayoutContext): Widths {
  const widths = inFlow(box).map((child) => widthContribution(child, context));
  const widest = largest(widths, ({ min }) => min);
  if (box.style.flexDirection.startsWith('column')) return { min: widest, max: largest(widths, ({ max }) => max) };
  const gaps = used(box.style.columnGap, 0) * Math.max(0, widths.length - 1);
  return {
    min: box.style.flexWrap === 'nowrap' ? sum(widths, ({ min }) => min) + gaps : widest,
    max: sum(widths, ({ max }) => max) + gaps,
  };
}

export function layoutFlex(box: ItemsBox, space: Space, context: LayoutContext): BoxFragment {
  const { style } = box;
  const frame = frameOf(style, space.containerWidth);
  const heights = heightsOf(style, frame, space);
  const [containerWidth, containerHeight] = [Math.max(0, space.width - frame.horizontal), innerHeight(heights, frame)];
  const container = {
    style,
    ...axesOf(style, containerWidth, containerHeight),
    containerWidth,
    containerHeight,
    context,
  };
  const { main, cross } = container;
  const isRow = main.size === 'width';
  const fitHeight = (content: number): number => usedHeight(heights, content, frame) - frame.vertical;

  const items = inFlow(box).map((child) => (isRow ? rowItem : columnItem)(child, container));
  const groups = collectLines(items, isRow ? containerWidth : heights.max - frame.vertical, container);
  const mainSize = isRow ? containerWidth : fitHeight(largest(groups, (group) => outerLength(group, main.gap)));
  const lines = groups.map((group) => layoutLine(group, mainSize, container));
  const linesSize = sum(lines, (line) => line.size) + cross.gap * Math.max(0, lines.length - 1);
  const crossSize = isRow ? fitHeight(linesSize) : containerWidth;

  const fills = style.flexWrap === 'nowrap' || (stretches(style.alignContent) && crossSize > linesSize);
  if (fills) for (const line of lines) line.size += (crossSize - linesSize) / lines.length;
  const { before, between } = distributeSpace(
    style.alignContent,
    fills ? 0 : crossSize - linesSize,
    lines.length,
    cross.reversed,
  );
  const content: Content = { children: [], firstBaseline: undefined, lastBaseline: undefined };
  let offset = before;
  for (const line of lines) {
    for (const fragment of placeLine(
      line,
      mainSize,
      cross.reversed ? crossSize - offset - line.size : offset,
      container,
    )) {
      fragment.x += frame.left;
      fragment.y += frame.top;
      content.firstBaseline ??= fragment.y + (fragment.firstBaseline ?? fragment.height);
      applyRelativeOffset(fragment, fragment.box.style, containerWidth, containerHeight);
      content.children.push(fragment);
    }
    offset += line.size + cross.gap + between;
  }
  addPlaceholders(box, content, frame.left, frame.top, context);
  return blockFragment(box, frame, space.width, (isRow ? crossSize : mainSize) + frame.vertical, content);
}

export function addPlaceholders(box: ItemsBox, content: Content, x: number, y: number, context: LayoutContext): void {
  for (const child of box.children) {
    if (child.style.position !== 'absolute') continue;
    context.hasAbsoluteBoxes = true;
    content.children.push(placeholder(child, x, y));
  }
}

function axesOf(style: ComputedStyle, width: number, height: number | undefined): { main: Axis; cross: Axis } {
  const across = (reversed: boolean): Axis => ({
    size: 'width',
    position: 'x',
    start: 'left',
    end: 'right',
    reversed: reversed !== (style.direction === 'rtl'),
    gap: used(style.columnGap, width),
  });
  const down = (reversed: boolean): Axis => ({
    size: 'height',
    position: 'y',
    start: 'top',
    end: 'bottom',
    reversed,
    gap: used(style.rowGap, height ?? 0),
  });
  const [main, cross] = style.flexDirection.startsWith('row') ? [across, down] : [down, across];
  return { main: main(style.flexDirection.endsWith('reverse')), cross: cross(style.flexWrap === 'wrap-reverse') };
}

function isStretched(box: Box, container: FlexContainer): boolean {
  const { size, start, end } = container.cross;
  const { margin } = box.style;
  return (
    stretches(selfAlignment(box.style, container.style)) &&
    box.style[size] === 'auto' &&
    margin[start] !== 'auto' &&
    margin[end] !== 'auto'
  );
}

function makeItem(
  box: Box,
  margin: Sides,
  width: number | undefined,
  sizes: Pick<Flexible, 'base' | 'min' | 'max' | 'frame' | 'margins'>,
): Item {
  return {
    ...sizes,
    box,
    margin,
    width,
    grow: box.style.flexGrow,
    shrink: box.style.flexShrink,
    size: clamp(sizes.base, sizes.min, sizes.max),
  };
}

function rowItem(box: Box, { containerWidth, containerHeight, context }: FlexContainer): Item {
  const { style } = box;
  const margin = marginOf(style, containerWidth);
  const margins = margin.left + margin.right;
  const room = { available: containerWidth - margins, containerWidth, containerHeight };
  const own = resolveWidth(style.width, box, room, context);
  const replacedWidth = box.kind === 'replaced' ? usedWidth(box, room, context) : undefined;
  const content = intrinsicWidths(box, context);
  const base = resolveWidth(style.flexBasis, box, room, context) ?? own ?? replacedWidth ?? content.max;
  const { min, max } = widthLimits(box, room, context);
  const automatic = style.minWidth === 'auto' && !isScrollContainer(style) ? Math.min(content.min, own ?? max, max) : 0;
  return makeItem(box, margin, undefined, {
    base,
    min: Math.max(min, automatic),
    max,
    margins,
    frame: boxFrame(box, containerWidth, context).horizontal,
  });
}

function columnItem(box: Box, container: FlexContainer): Item {
  const { containerWidth, containerHeight, context } = container;
  const { style } = box;
  const margin = marginOf(style, containerWidth);
  const fills = isStretched(box, container) && container.style.flexWrap === 'nowrap';
  const width = usedWidth(
    box,
    { available: containerWidth - margin.left - margin.right, containerWidth, containerHeight, stretches: fills },
    context,
  );
  const frame = boxFrame(box, containerWidth, context).vertical;
  const resolve = (value: SizeValue): number | undefined => borderBoxSize(value, containerHeight, style, frame);
  const natural = layoutItem(box, { width, containerWidth, containerHeight }, context);
  const max = resolve(style.maxHeight) ?? Number.POSITIVE_INFINITY;
  const contentBottom =
    natural.kind === 'table'
      ? natural.height
      : largest(natural.children, (child) => child.y + child.height + natural.padding.bottom + natural.border.bottom);
  const content =
    style.height === 'auto' || box.kind === 'replaced' ? natural.height : Math.min(natural.height, contentBottom);
  // Paper can't scroll, so only a box that hides its overflow shrinks below its content.
  const min = Math.max(frame, resolve(style.minHeight) ?? (style.overflowY === 'hidden' ? 0 : content));
  return makeItem(box, margin, width, {
    base: resolve(style.flexBasis) ?? natural.height,
    min,
    max,
    frame,
    margins: margin.top + margin.bottom,
  });
}

function outerLength(items: readonly Item[], gap: number): number {
  return sum(items, (item) => item.size + item.margins) + gap * Math.max(0, items.length - 1);
}

function collectLines(items: readonly Item[], room: number, { style, main }: FlexContainer): Item[][] {
  const lines: Item[][] = [];
  let length = 0;
  for (const item of items) {
    const line = lines.at(-1);
    length += main.gap + item.size + item.margins;
    if (line && (style.flexWrap === 'nowrap' || length <= room + UNIT)) line.push(item);
    else {
      lines.push([item]);
      length = item.size + item.margins;
    }
  }
  return lines;
}

function baselineOf({ item, fragment }: Line['items'][number], container: FlexContainer): number | undefined {
  const aligned = container.main.size === 'width' && selfAlignment(item.box.style, container.style) === 'baseline';
  return aligned ? item.margin.top + (fragment.firstBaseline ?? fragment.height) : undefined;
}

function layoutLine(group: readonly Item[], mainSize: number, container: FlexContainer): Line {
  const { main, cross, containerWidth, containerHeight, context } = container;
  resolveFlexibleLengths(group, mainSize - main.gap * (group.length - 1));
  const items = group.map((item) => {
    const size = item.width === undefined ? { width: item.size } : { width: item.width, height: item.size };
    return { item, fragment: layoutItem(item.box, { ...size, containerWidth, containerHeight }, context) };
  });
  const baseline = largest(items, (entry) => baselineOf(entry, container) ?? 0);
  const size = largest(items, (entry) => {
    const { item, fragment } = entry;
    return (
      baseline -
      (baselineOf(entry, container) ?? baseline) +
      fragment[cross.size] +
      item.margin[cross.start] +
      item.margin[cross.end]
    );
  });
  return { items, baseline, size };
}

function stretch(
  { item, fragment }: Line['items'][number],
  room: number,
  container: FlexContainer,
): BlockLevelFragment {
  const { cross, containerWidth, containerHeight, context } = container;
  const { box } = item;
  if (!isStretched(box, container)) return fragment;
  const space = { width: fragment.width, height: fragment.height, containerWidth, containerHeight };
  const { min, max } =
    cross.size === 'width'
      ? widthLimits(box, { available: room, containerWidth }, context)
      : heightsOf(box.style, boxFrame(box, containerWidth, context), { width: fragment.width, containerHeight });
  return layoutItem(box, { ...space, [cross.size]: clamp(snap(room), min, max) }, context);
}

function placeLine(line: Line, mainSize: number, crossStart: number, container: FlexContainer): BlockLevelFragment[] {
  const { style, main, cross } = container;
  const items = line.items.map(({ item }) => item);
  const isAuto = ({ box }: Item, side: Side): boolean => box.style.margin[side] === 'auto';
  const free = mainSize - outerLength(items, main.gap);
  const autoMargins =
    free > 0 ? sum(items, (item) => Number(isAuto(item, main.start)) + Number(isAuto(item, main.end))) : 0;
  const flipped = style.flexDirection.endsWith('reverse');
  const { before, between } = distributeSpace(style.justifyContent, autoMargins > 0 ? 0 : free, items.length, flipped);

  let offset = before;
  return line.items.map((entry) => {
    const { item } = entry;
    const margin = (side: Side): number =>
      autoMargins > 0 && isAuto(item, side) ? free / autoMargins : item.margin[side];
    const room = line.size - item.margin[cross.start] - item.margin[cross.end];
    const fragment = stretch(entry, room, container);
    const length = margin(main.start) + item.size + margin(main.end);
    fragment[main.position] = snap((main.reversed ? mainSize - offset - length : offset) + margin(main.start));
    offset += length + main.gap + between;

    const spare = room - fragment[cross.size];
    const aligned = shareBefore(selfAlignment(item.box.style, container.style), style.flexWrap === 'wrap-reverse');
    const part = shareWithMargins(
      isAuto(item, cross.start),
      isAuto(item, cross.end),
      spare,
      cross.reversed ? 1 - aligned : aligned,
    );
    const baseline = baselineOf(entry, container);
    fragment[cross.position] = snap(
      crossStart + item.margin[cross.start] + (baseline === undefined ? spare * part : line.baseline - baseline),
    );
    return fragment;
  });
}
