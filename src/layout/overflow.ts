import { moveRect, type Rect, transformRect, union } from '../base/geometry.js';
import { clips } from './box-model.js';
import { childFragments, type Fragment } from './fragments.js';
import { UNIT } from './units.js';

/** Whether anything inside reaches out of `area`, which is in the fragment's own coordinates. */
export function overflows(fragment: Fragment, area: Rect): boolean {
  if (fragment.kind === 'box' && fragment.turn) {
    const { turn } = fragment;
    return fragment.children.some((child) => isOutside(transformRect(turn, child), area));
  }
  return childFragments(fragment).some((child) => {
    if (isOutside(child, area)) return true;
    if (child.kind === 'text') return false;
    const style = 'box' in child ? child.box.style : undefined;
    if (style && (style.transform || style.boxShadow.length > 0)) return true;
    return overflows(child, moveRect(area, -child.x, -child.y));
  });
}

function isOutside({ x, y, width, height }: Rect, area: Rect): boolean {
  return (
    x < area.x - UNIT ||
    y < area.y - UNIT ||
    x + width > area.x + area.width + UNIT ||
    y + height > area.y + area.height + UNIT
  );
}

/** Where the text inside lies, as far as no box inside hides or moves it. */
export function textExtent(fragment: Fragment): Rect | undefined {
  let extent: Rect | undefined;
  for (const child of childFragments(fragment)) {
    if (child.kind === 'text') extent = child.style.visibility === 'visible' ? union(extent, child) : extent;
    else if (!hidesOrMovesText(child)) {
      const inner = textExtent(child);
      extent = union(extent, inner && moveRect(inner, child.x, child.y));
    }
  }
  return extent;
}

function hidesOrMovesText(fragment: Fragment): boolean {
  if (fragment.kind !== 'box') return false;
  const { overflowX, transform, position } = fragment.box.style;
  return clips(overflowX) || transform !== undefined || position === 'absolute' || fragment.turn !== undefined;
}
