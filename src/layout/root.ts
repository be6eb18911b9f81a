import type { Box } from '../boxes/index.js';
import { placeAbsoluteBoxes } from './absolute.js';
import type { LayoutContext } from './context.js';
import { layoutBox } from './dispatch.js';
import type { BlockLevelFragment } from './fragments.js';
import { usedWidth } from './sizing.js';

/** Lays out the whole tree in a viewport this wide. Its root shrinks to its content unless it `stretches`. */
export function layoutRoot(
  root: Box,
  viewportWidth: number,
  stretches: boolean,
  context: LayoutContext,
): BlockLevelFragment {
  const width = usedWidth(root, { available: viewportWidth, containerWidth: viewportWidth, stretches }, context);
  const fragment = layoutBox(root, { width, containerWidth: viewportWidth, containerHeight: undefined }, context);
  return withAbsoluteBoxes(fragment, context);
}

export function withAbsoluteBoxes<Laid extends BlockLevelFragment>(fragment: Laid, context: LayoutContext): Laid {
  if (context.hasAbsoluteBoxes) placeAbsoluteBoxes(fragment, fragment, context);
  return fragment;
}
