// Box alignment, for flex and grid containers: https://drafts.csswg.org/css-align-3/
import type { ComputedStyle } from '../style/computed.js';
import type { Alignment } from '../style/values.js';

/** The share of the free space that goes before an item. `reversed` says that flex-start is the end. */
export function shareBefore(alignment: Alignment, reversed = false): number {
  if (alignment === 'center') return 0.5;
  if (alignment === 'start' || alignment === 'end') return (alignment === 'end') === reversed ? 0 : 1;
  return alignment === 'flex-end' ? 1 : 0;
}

/** As `shareBefore`, for an item whose `auto` margins take the free space first. */
export function shareWithMargins(autoBefore: boolean, autoAfter: boolean, free: number, aligned: number): number {
  if (!autoBefore && !autoAfter) return aligned;
  return free > 0 && autoBefore ? (autoAfter ? 0.5 : 1) : 0;
}

/** How `justify-content` or `align-content` spreads free space around `count` things. */
export function distributeSpace(
  alignment: Alignment,
  free: number,
  count: number,
  reversed = false,
): { before: number; between: number } {
  const spare = Math.max(0, free);
  switch (alignment) {
    case 'space-between':
      return { before: 0, between: count > 1 ? spare / (count - 1) : 0 };
    case 'space-around':
      return { before: spare / count / 2, between: spare / count };
    case 'space-evenly':
      return { before: spare / (count + 1), between: spare / (count + 1) };
    default:
      return { before: free * shareBefore(alignment, reversed), between: 0 };
  }
}

export function stretches(alignment: Alignment): boolean {
  return alignment === 'normal' || alignment === 'stretch';
}

/** An item's `align-self`, or else its container's `align-items`. */
export function selfAlignment(item: ComputedStyle, container: ComputedStyle): Alignment {
  return item.alignSelf === 'auto' ? container.alignItems : item.alignSelf;
}
