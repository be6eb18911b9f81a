// Turns width, height and their limits into border-box sizes: https://drafts.csswg.org/css-sizing-3/
import type { Box } from '../boxes/index.js';
import type { ComputedStyle } from '../style/computed.js';
import type { SizeValue } from '../style/values.js';
import { type Frame, frameOf, marginOf, scrolls } from './box-model.js';
import type { LayoutContext, Widths } from './context.js';
import { intrinsicWidths } from './dispatch.js';
import { replacedSize } from './replaced.js';
import { tableFrame } from './table/measure.js';
import { clamp, used } from './units.js';

export interface WidthRoom {
  /** For the border box: the margins are already taken off. */
  readonly available: number;
  /** Undefined while the container is itself being measured. */
  readonly containerWidth: number | undefined;
  readonly containerHeight?: number | undefined;
  /** Whether `auto` fills what is available, as it does for a block. */
  readonly stretches?: boolean;
}

export function boxFrame(box: Box, containerWidth: number, context: LayoutContext): Frame {
  return box.kind === 'table' ? tableFrame(box, containerWidth, context) : frameOf(box.style, containerWidth);
}

/** Undefined for keywords, and for percentages of an unknown base. */
export function borderBoxSize(
  value: SizeValue,
  base: number | undefined,
  style: ComputedStyle,
  frameSize: number,
): number | undefined {
  if (typeof value === 'string' || (typeof value === 'object' && base === undefined)) return undefined;
  const size = Math.max(0, used(value, base ?? 0));
  return style.boxSizing === 'border-box' ? Math.max(size, frameSize) : size + frameSize;
}

export function fitContent({ min, max }: Widths, available: number): number {
  return clamp(available, min, max);
}

/** One of the box's width properties as a border-box width; undefined if it acts as `auto`. */
export function resolveWidth(value: SizeValue, box: Box, room: WidthRoom, context: LayoutContext): number | undefined {
  switch (value) {
    case 'auto':
      return undefined;
    case 'min-content':
      return intrinsicWidths(box, context).min;
    case 'max-content':
      return intrinsicWidths(box, context).max;
    case 'fit-content':
      return fitContent(intrinsicWidths(box, context), room.available);
    case 'stretch':
      return room.containerWidth === undefined ? undefined : room.available;
    default:
      return borderBoxSize(
        value,
        room.containerWidth,
        box.style,
        boxFrame(box, room.containerWidth ?? 0, context).horizontal,
      );
  }
}

export function widthLimits(box: Box, room: WidthRoom, context: LayoutContext): Widths {
  const { style } = box;
  let min =
    resolveWidth(style.minWidth, box, room, context) ?? boxFrame(box, room.containerWidth ?? 0, context).horizontal;
  // A table is never narrower than its columns, and paper can't scroll.
  if (box.kind === 'table' || (box.kind !== 'replaced' && scrolls(style.overflowX))) {
    min = Math.max(min, intrinsicWidths(box, context).min);
  }
  return { min, max: resolveWidth(style.maxWidth, box, room, context) ?? Number.POSITIVE_INFINITY };
}

export function usedWidth(box: Box, room: WidthRoom, context: LayoutContext): number {
  if (box.kind === 'replaced') return replacedSize(box, room).width;
  const stretches = room.stretches && box.kind !== 'table' && box.kind !== 'turned';
  const preferred =
    resolveWidth(box.style.width, box, room, context) ??
    widthFromRatio(box.style, room) ??
    (stretches ? room.available : fitContent(intrinsicWidths(box, context, true), room.available));
  const { min, max } = widthLimits(box, room, context);
  return clamp(preferred, min, max);
}

function widthFromRatio(style: ComputedStyle, room: WidthRoom): number | undefined {
  if (style.aspectRatio === undefined) return undefined;
  const frame = frameOf(style, room.containerWidth ?? 0);
  const height = borderBoxSize(style.height, room.containerHeight, style, frame.vertical);
  if (height === undefined) return undefined;
  return style.boxSizing === 'border-box'
    ? height * style.aspectRatio
    : (height - frame.vertical) * style.aspectRatio + frame.horizontal;
}

/** The least and most room that a box asks of its container, margins included. */
export function widthContribution(box: Box, context: LayoutContext): Widths {
  const margin = marginOf(box.style, 0);
  const outer = (width: number): number => width + margin.left + margin.right;
  if (box.kind === 'replaced') {
    const { width } = replacedSize(box, { available: 0, containerWidth: undefined });
    // A picture with a percentage width can be squeezed to nothing.
    const squeezes = typeof box.style.width === 'object' || typeof box.style.maxWidth === 'object';
    const least = widthLimits(box, { available: 0, containerWidth: undefined }, context).min;
    return { min: outer(squeezes ? least : width), max: outer(width) };
  }
  const at = (available: number): number => {
    const room = { available, containerWidth: undefined };
    const preferred = resolveWidth(box.style.width, box, room, context) ?? widthFromRatio(box.style, room);
    const { min, max } = widthLimits(box, room, context);
    return outer(clamp(preferred ?? fitContent(intrinsicWidths(box, context), available), min, max));
  };
  return { min: at(0), max: at(Number.POSITIVE_INFINITY) };
}

/** Border-box heights. */
export interface Heights {
  /** Undefined when the content decides. */
  readonly definite: number | undefined;
  readonly min: number;
  readonly max: number;
}

export function heightsOf(
  style: ComputedStyle,
  frame: Frame,
  space: { readonly width: number; readonly height?: number | undefined; readonly containerHeight: number | undefined },
): Heights {
  const resolve = (value: SizeValue): number | undefined =>
    borderBoxSize(value, space.containerHeight, style, frame.vertical);
  // Paper can't scroll, so a scroll container's height only says how tall it is at least.
  const grows = scrolls(style.overflowY);
  if (space.height !== undefined) {
    const height = Math.max(space.height, frame.vertical);
    return { definite: height, min: height, max: grows ? Number.POSITIVE_INFINITY : height };
  }
  const min = resolve(style.minHeight) ?? frame.vertical;
  const max = resolve(style.maxHeight) ?? Number.POSITIVE_INFINITY;
  const preferred = resolve(style.height);
  const fromRatio = preferred === undefined ? heightFromRatio(style, frame, space.width) : undefined;
  const height = preferred ?? fromRatio;
  if (height === undefined) return { definite: undefined, min, max: grows ? Number.POSITIVE_INFINITY : max };
  const definite = clamp(height, min, max);
  return { definite, min: definite, max: grows || fromRatio !== undefined ? Number.POSITIVE_INFINITY : definite };
}

function heightFromRatio({ aspectRatio, boxSizing }: ComputedStyle, frame: Frame, width: number): number | undefined {
  if (aspectRatio === undefined) return undefined;
  return boxSizing === 'border-box' ? width / aspectRatio : (width - frame.horizontal) / aspectRatio + frame.vertical;
}

export function usedHeight({ min, max }: Heights, contentHeight: number, frame: Frame): number {
  return clamp(Math.max(0, contentHeight) + frame.vertical, min, max);
}

/** What the children's percentage heights refer to. */
export function innerHeight({ definite }: Heights, frame: Frame): number | undefined {
  return definite === undefined ? undefined : definite - frame.vertical;
}
