// The paint stage: from fragments to a display list, in the order that CSS gives.
import type { Rect } from '../base/geometry.js';
import { inkBounds } from '../display/bounds.js';
import type { DisplayItem } from '../display/list.js';
import type { Fragment } from '../layout/index.js';
import { type PaintContext, Painter } from './painter.js';
import { newScope } from './stacking.js';

export type { PaintContext };

function run(painter: Painter, root: Fragment): DisplayItem[] {
  const scope = newScope();
  painter.paint(root, 0, 0, scope);
  return scope.stack.around([], scope.phases.items);
}

export function paint(root: Fragment, context: PaintContext): DisplayItem[] {
  return run(new Painter(context, false), root);
}

/** Around what the fragments show: table boxes, text, pictures and anything painted. Undefined if there is nothing. */
export function shownExtent(root: Fragment, context: PaintContext): Rect | undefined {
  return inkBounds(run(new Painter(context, true), root));
}
