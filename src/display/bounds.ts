import { inflate, intersection, type Rect, transformRect, union } from '../base/geometry.js';
import { remember } from '../base/remember.js';
import type { FontFace } from './glyph-run.js';
import { forEachGlyph } from './glyphs.js';
import type { DisplayItem, GroupItem, Paint, Stroke, TextItem } from './list.js';
import { pathBounds } from './path-geometry.js';
import { SYNTHETIC_ITALIC_SKEW } from './synthesis.js';

/** How far a stroke is taken to reach from its path. */
type StrokeReach = (stroke: Stroke) => number;

const halfWidth: StrokeReach = (stroke) => stroke.width / 2;
const longestMiter: StrokeReach = (stroke) => halfWidth(stroke) * Math.max(Math.SQRT2, stroke.miterLimit ?? 4);

/**
 * What the items paint, through their transforms and clips. Text counts as its advance by its ascent and descent,
 * and any ink outside that.
 */
export function inkBounds(items: readonly DisplayItem[]): Rect | undefined {
  return listBounds(items, halfWidth);
}

/** Larger than `inkBounds` where need be, so that not even the tip of a miter lies outside. */
export function safeBounds(items: readonly DisplayItem[]): Rect | undefined {
  const bounds = listBounds(items, longestMiter);
  return bounds && inflate(bounds, Math.min(bounds.width, bounds.height) / 16);
}

/** False for a paint that leaves no mark. */
export function isVisible(paint: Paint | undefined): paint is Paint {
  if (!paint) return false;
  if (!('kind' in paint)) return paint.alpha > 0;
  return paint.kind === 'pattern' ? paint.items.length > 0 : paint.stops.some((stop) => stop.color.alpha > 0);
}

export function visibleStroke(stroke: Stroke | undefined): Stroke | undefined {
  return stroke && stroke.width > 0 && isVisible(stroke.paint) ? stroke : undefined;
}

function listBounds(items: readonly DisplayItem[], reach: StrokeReach): Rect | undefined {
  let bounds: Rect | undefined;
  for (const item of items) bounds = union(bounds, itemBounds(item, reach));
  return bounds;
}

function itemBounds(item: DisplayItem, reach: StrokeReach): Rect | undefined {
  switch (item.kind) {
    case 'rects':
      return isVisible(item.color) ? item.rects.filter(hasArea).reduce(union, undefined) : undefined;
    case 'path':
    case 'text': {
      const bounds = item.kind === 'path' ? pathBounds(item.path) : textBounds(item);
      const stroke = visibleStroke(item.stroke);
      if (bounds && stroke) return inflate(bounds, reach(stroke));
      return bounds && hasArea(bounds) && isVisible(item.fill) ? bounds : undefined;
    }
    case 'image':
      return item.rect;
    case 'group':
      return groupBounds(item, reach);
    case 'link':
      return undefined;
  }
}

function hasArea(rect: Rect): boolean {
  return rect.width > 0 && rect.height > 0;
}

function groupBounds(group: GroupItem, reach: StrokeReach): Rect | undefined {
  if (group.opacity === 0) return undefined;
  const within = (rect: Rect | undefined, limit: Rect | undefined) => rect && limit && intersection(rect, limit);
  let bounds = group.filter?.region ?? listBounds(group.items, reach);
  if (group.clip) bounds = within(bounds, pathBounds(group.clip.path));
  if (group.mask) bounds = within(bounds, listBounds(group.mask.items, reach));
  return bounds && group.transform ? transformRect(group.transform, bounds) : bounds;
}

function textBounds(item: TextItem): Rect {
  const { run } = item;
  const scale = run.size / run.face.unitsPerEm;
  const skew = run.syntheticItalic ? SYNTHETIC_ITALIC_SKEW : 0;
  const boxes = remember(boxesByFace, run.face, () => new Map<number, Rect | null>());
  const measure = (id: number) => pathBounds(run.face.outline(id)) ?? null;
  let [left, right] = [item.x, item.x + run.width];
  let [top, bottom] = [item.y - run.metrics.ascent, item.y + run.metrics.descent];
  forEachGlyph(item, (id, x, y) => {
    const box = remember(boxes, id, measure);
    if (!box) return;
    left = Math.min(left, x + (box.x - skew * (box.y + box.height)) * scale);
    right = Math.max(right, x + (box.x + box.width - skew * box.y) * scale);
    top = Math.min(top, y + box.y * scale);
    bottom = Math.max(bottom, y + (box.y + box.height) * scale);
  });
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** In font units; null for a blank glyph. */
const boxesByFace = new WeakMap<FontFace, Map<number, Rect | null>>();
