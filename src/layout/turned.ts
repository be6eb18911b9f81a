// Vertical text: the content is laid out in horizontal lines as long as the box is tall, and then turned.
import type { Matrix } from '../base/geometry.js';
import type { TurnedBox } from '../boxes/index.js';
import { type Frame, frameOf } from './box-model.js';
import type { LayoutContext, Space, Widths } from './context.js';
import { intrinsicWidths, layoutItem } from './dispatch.js';
import type { BlockLevelFragment, BoxFragment, Fragment } from './fragments.js';
import { fitContent, heightsOf, innerHeight } from './sizing.js';
import { clamp } from './units.js';

function layoutLines(box: TurnedBox, frame: Frame, space: Space, context: LayoutContext): BlockLevelFragment {
  const heights = heightsOf(box.style, frame, space);
  const widths = intrinsicWidths(box.content, context);
  const preferred = innerHeight(heights, frame) ?? fitContent(widths, context.viewport.height);
  const limited = clamp(preferred, heights.min - frame.vertical, heights.max - frame.vertical);
  const length = box.style.display === 'table-cell' ? Math.max(widths.min, limited) : limited;
  return layoutItem(box.content, { width: length, containerWidth: length, containerHeight: undefined }, context);
}

export function turnedContentWidths(box: TurnedBox, context: LayoutContext): Widths {
  const space = { width: 0, containerWidth: 0, containerHeight: undefined };
  const { height } = layoutLines(box, frameOf(box.style, 0), space, context);
  return { min: height, max: height };
}

/** `align` is the share of the spare width that goes before the first line. */
export function layoutTurned(
  box: TurnedBox,
  space: Space,
  context: LayoutContext,
  frame: Frame = frameOf(box.style, space.containerWidth),
  align = 0,
): BoxFragment {
  const lines = layoutLines(box, frame, space, context);
  const { writingMode } = box.style;
  const spare = space.width - frame.horizontal - lines.height;
  const left = frame.left + spare * (writingMode.endsWith('-lr') ? align : 1 - align);
  const turn: Matrix =
    writingMode === 'sideways-lr'
      ? [0, -1, 1, 0, left, frame.top + lines.width]
      : [0, 1, -1, 0, left + lines.height, frame.top];
  const children = [writingMode === 'vertical-lr' ? reverseLines(lines) : lines];
  const { border, padding } = frame;
  const size = { width: space.width, height: lines.width + frame.vertical };
  return {
    kind: 'box',
    box,
    x: 0,
    y: 0,
    ...size,
    border,
    padding,
    children,
    firstBaseline: undefined,
    lastBaseline: undefined,
    turn,
  };
}

/** In `vertical-lr` the letters turn clockwise, yet the lines follow from the left. */
function reverseLines(fragment: Fragment): Fragment {
  if (fragment.kind !== 'box') return fragment;
  const children = fragment.children.map((child) => ({
    ...reverseLines(child),
    y: fragment.height - child.y - child.height,
  }));
  return { ...fragment, children };
}
