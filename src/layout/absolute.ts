// Replaces placeholders, once their containing blocks have sizes: https://drafts.csswg.org/css-position-3/#abspos-layout
import { inset, moveRect, type Rect } from '../base/geometry.js';
import type { ComputedStyle } from '../style/computed.js';
import { marginOf } from './box-model.js';
import type { LayoutContext } from './context.js';
import { layoutBox } from './dispatch.js';
import { type BlockLevelFragment, childFragments, type Fragment, type Placeholder } from './fragments.js';
import { usedWidth } from './sizing.js';
import { used } from './units.js';

export function containsAbsoluteBoxes({ position, transform }: ComputedStyle): boolean {
  return position !== 'static' || transform !== undefined;
}

/** `containingBlock` is in the coordinates of the fragment's parent. Each box stays where its placeholder is in the tree. */
export function placeAbsoluteBoxes(fragment: Fragment, containingBlock: Rect, context: LayoutContext): void {
  if (fragment.kind === 'text' || fragment.kind === 'placeholder') return;
  let block = moveRect(containingBlock, -fragment.x, -fragment.y);
  if (fragment.kind !== 'line' && containsAbsoluteBoxes(fragment.box.style)) {
    block = { x: 0, y: 0, width: fragment.width, height: fragment.height };
    if (fragment.kind !== 'row') block = inset(block, fragment.border);
  }
  if (fragment.kind !== 'table' && fragment.kind !== 'row') {
    for (const [index, child] of fragment.children.entries()) {
      if (child.kind === 'placeholder') fragment.children[index] = layoutAbsolute(child, block, context);
    }
  }
  for (const child of childFragments(fragment)) placeAbsoluteBoxes(child, block, context);
}

function layoutAbsolute(holder: Placeholder, block: Rect, context: LayoutContext): BlockLevelFragment {
  const { box } = holder;
  const { style } = box;
  const margin = marginOf(style, block.width);
  const offset = (side: keyof typeof margin, base: number): number | undefined =>
    style.inset[side] === 'auto' ? undefined : used(style.inset[side], base);
  let [left, right] = [offset('left', block.width), offset('right', block.width)];
  let [top, bottom] = [offset('top', block.height), offset('bottom', block.height)];
  const stretches = left !== undefined && right !== undefined;
  if (left === undefined && right === undefined) {
    if (style.direction === 'rtl') right = block.x + block.width - holder.x;
    else left = holder.x - block.x;
  }
  if (top === undefined && bottom === undefined) top = holder.y - block.y;

  const across = block.width - (left ?? 0) - (right ?? 0) - margin.left - margin.right;
  const down = block.height - (top ?? 0) - (bottom ?? 0) - margin.top - margin.bottom;
  const container = { containerWidth: block.width, containerHeight: block.height };
  const width = usedWidth(box, { available: across, stretches, ...container }, context);
  const fillsHeight = top !== undefined && bottom !== undefined && style.height === 'auto' && box.kind !== 'replaced';
  const fragment = layoutBox(box, { width, height: fillsHeight ? down : undefined, ...container }, context);

  const before = (start: number | undefined, end: number | undefined, autoStart: boolean, autoEnd: boolean): number => {
    if (start === undefined) return 1;
    return end !== undefined && autoStart ? (autoEnd ? 0.5 : 1) : 0;
  };
  const isAuto = (side: keyof typeof margin): boolean => style.margin[side] === 'auto';
  fragment.x =
    block.x +
    (left ?? 0) +
    margin.left +
    (across - fragment.width) * before(left, right, isAuto('left'), isAuto('right'));
  fragment.y =
    block.y + (top ?? 0) + margin.top + (down - fragment.height) * before(top, bottom, isAuto('top'), isAuto('bottom'));
  return fragment;
}
