import type { Box } from '../boxes/index.js';
import { placeAbsoluteBoxes } from './absolute.js';
import type { LayoutContext } from './context.js';
import { intrinsicWidths, layoutBox } from './dispatch.js';
import type { BlockLevelFragment } from './fragments.js';
import { usedWidth } from './sizing.js';

/** Lays out the whole tree in a viewport this wide. Its root shrinks to its content unless it `stretches`. */
export function layoutRoot(
  root: Box,
  viewportWidth: number,
  stretches: boolean,
  context: LayoutContext,
): BlockLevelFragment {
  // Paper can't scroll sideways either, so the root holds its widest content.
  const available = stretches ? Math.max(viewportWidth, intrinsicWidths(root, context).min) : viewportWidth;
  const width = usedWidth(root, { available, containerWidth: viewportWidth, stretches }, context);
  const fragment = layoutBox(root, { width, containerWidth: viewportWidth, containerHeight: undefined }, context);
  if (context.hasAbsoluteBoxes) placeAbsoluteBoxes(fragment, fragment, context);
  return fragment;
}
