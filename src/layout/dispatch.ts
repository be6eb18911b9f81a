// Picks the layout mode for a box that is laid out on its own.
import { remember } from '../base/remember.js';
import type { Box } from '../boxes/index.js';
import { blockContentWidths, layoutBlock } from './block.js';
import { frameOf, marginOf } from './box-model.js';
import type { LayoutContext, Space, Widths } from './context.js';
import { flexContentWidths, layoutFlex } from './flex.js';
import type { BlockLevelFragment } from './fragments.js';
import { gridContentWidths, layoutGrid } from './grid.js';
import { layoutReplaced, replacedSize } from './replaced.js';
import { usedWidth } from './sizing.js';
import { layoutTable } from './table/layout.js';
import { tableWidths } from './table/measure.js';
import { layoutTurned, turnedContentWidths } from './turned.js';

/** The fragment is new, and at the origin. */
export function layoutBox(box: Box, space: Space, context: LayoutContext): BlockLevelFragment {
  switch (box.kind) {
    case 'block':
      return layoutBlock(box, space, context);
    case 'table':
      return layoutTable(box, space, context);
    case 'flex':
      return layoutFlex(box, space, context);
    case 'grid':
      return layoutGrid(box, space, context);
    case 'turned':
      return layoutTurned(box, space, context);
    case 'replaced':
      return layoutReplaced(box, space);
  }
}

/** For floats and atomic inlines, which shrink to fit. */
export function layoutShrunk(
  box: Box,
  containerWidth: number,
  containerHeight: number | undefined,
  context: LayoutContext,
): BlockLevelFragment {
  const margin = marginOf(box.style, containerWidth);
  const width = usedWidth(
    box,
    { available: containerWidth - margin.left - margin.right, containerWidth, containerHeight },
    context,
  );
  return layoutBox(box, { width, containerWidth, containerHeight }, context);
}

/** As `layoutBox`, for an item that is laid out several times. */
export function layoutItem(box: Box, space: Space, context: LayoutContext): BlockLevelFragment {
  const key = `${space.width} ${space.height} ${space.containerWidth} ${space.containerHeight}`;
  const layouts = remember(context.items, box, () => new Map<string, BlockLevelFragment>());
  return { ...remember(layouts, key, () => layoutBox(box, space, context)) };
}

/**
 * The border box's min-content and max-content widths, whatever its own `width` says.
 * A table's percentage columns widen it only for its own layout, or when no cell or item holds it.
 */
export function intrinsicWidths(box: Box, context: LayoutContext, forOwnLayout = false): Widths {
  if (box.kind === 'table') return tableWidths(box, context, forOwnLayout);
  return remember(context.intrinsicWidths, box, () => {
    const { min, max } = contentWidths(box, context);
    const { horizontal } = frameOf(box.style, 0);
    return { min: min + horizontal, max: max + horizontal };
  });
}

export function contentWidths(box: Exclude<Box, { kind: 'table' }>, context: LayoutContext): Widths {
  switch (box.kind) {
    case 'block':
      return blockContentWidths(box, context);
    case 'flex':
      return flexContentWidths(box, context);
    case 'grid':
      return gridContentWidths(box, context);
    case 'turned':
      return turnedContentWidths(box, context);
    case 'replaced': {
      const natural = { ...box, style: { ...box.style, width: 'auto' as const } };
      const width =
        replacedSize(natural, { available: 0, containerWidth: undefined }).width - frameOf(box.style, 0).horizontal;
      return { min: width, max: width };
    }
  }
}
