// https://www.w3.org/TR/CSS21/visudet.html#inline-replaced-width
import type { Size } from '../base/geometry.js';
import type { ReplacedBox } from '../boxes/index.js';
import type { SizeValue } from '../style/values.js';
import { frameOf } from './box-model.js';
import type { Space } from './context.js';
import type { BoxFragment } from './fragments.js';
import { borderBoxSize, type WidthRoom } from './sizing.js';
import { clamp, snap } from './units.js';

const DEFAULT_SIZE: Size = { width: 300, height: 150 };

/** The border box's size; `imposedWidth` is that of a flex or grid item. */
export function replacedSize({ style, graphic }: ReplacedBox, room: WidthRoom, imposedWidth?: number): Size {
  const frame = frameOf(style, room.containerWidth ?? 0);
  const content = (value: SizeValue, base: number | undefined, frameSize: number): number | undefined => {
    const size = borderBoxSize(value, base, style, frameSize);
    return size === undefined ? undefined : size - frameSize;
  };
  const across = (value: SizeValue): number | undefined => content(value, room.containerWidth, frame.horizontal);
  const down = (value: SizeValue): number | undefined => content(value, room.containerHeight, frame.vertical);
  const limitWidth = (size: number): number =>
    clamp(size, across(style.minWidth) ?? 0, across(style.maxWidth) ?? Number.POSITIVE_INFINITY);
  const limitHeight = (size: number): number =>
    clamp(size, down(style.minHeight) ?? 0, down(style.maxHeight) ?? Number.POSITIVE_INFINITY);
  const ratio = style.aspectRatio ?? graphic.ratio;

  let width = imposedWidth === undefined ? across(style.width) : Math.max(0, imposedWidth - frame.horizontal);
  let height = down(style.height);
  if (!ratio) {
    width = limitWidth(width ?? graphic.width ?? DEFAULT_SIZE.width);
    height = limitHeight(height ?? graphic.height ?? DEFAULT_SIZE.height);
  } else if (height !== undefined) {
    height = limitHeight(height);
    width = limitWidth(width ?? height * ratio);
  } else if (width !== undefined) {
    width = limitWidth(width);
    height = limitHeight(width / ratio);
  } else {
    const measuring = room.containerWidth === undefined;
    const filled = measuring
      ? typeof style.width === 'object'
        ? DEFAULT_SIZE.width
        : 0
      : room.available - frame.horizontal;
    const natural = graphic.width ?? (graphic.height === undefined ? Math.max(0, filled) : graphic.height * ratio);
    width = limitWidth(limitHeight(natural / ratio) * ratio);
    height = limitHeight(width / ratio);
  }
  return { width: snap(width) + frame.horizontal, height: snap(height) + frame.vertical };
}

export function layoutReplaced(box: ReplacedBox, space: Space): BoxFragment {
  const { border, padding } = frameOf(box.style, space.containerWidth);
  const room = { available: space.width, containerWidth: space.containerWidth, containerHeight: space.containerHeight };
  const natural = replacedSize(box, room);
  const height =
    space.height ?? (natural.width === space.width ? natural : replacedSize(box, room, space.width)).height;
  const { depth } = box.graphic;
  const baseline = depth === undefined ? undefined : height - border.bottom - padding.bottom - depth;
  return {
    kind: 'box',
    box,
    x: 0,
    y: 0,
    width: space.width,
    height,
    border,
    padding,
    children: [],
    firstBaseline: baseline,
    lastBaseline: baseline,
  };
}
