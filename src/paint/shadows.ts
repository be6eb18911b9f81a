// https://drafts.csswg.org/css-backgrounds-3/#box-shadow
import { inflate, mapSides, moveRect, type Rect } from '../base/geometry.js';
import type { DisplayItem } from '../display/list.js';
import { type Path, rectPath } from '../display/path.js';
import type { Shadow } from '../style/values.js';
import { areaOf } from './background.js';
import { borderShape, insetShape, type PaintedBox, type Shape, shapePath } from './shapes.js';
import type { Sink } from './sinks.js';

/** Beyond this many blur radii, a shadow is less than 1% dark. */
const BLUR_REACH = 1.25;

/** `bounds` are those of the path. */
export function blurredFill(
  path: Path,
  bounds: Rect,
  { blur, color }: Shadow,
  fillRule: 'nonzero' | 'evenodd' = 'nonzero',
): DisplayItem {
  const item: DisplayItem = { kind: 'path', path, fill: color, fillRule };
  if (blur <= 0) return item;
  const primitives = [{ name: 'feGaussianBlur', attributes: { stdDeviation: String(blur / 2) } }];
  return { kind: 'group', items: [item], filter: { region: inflate(bounds, blur * BLUR_REACH), primitives } };
}

function castBy(shape: Shape, { x, y, spread, inset }: Shadow): Shape {
  const { rect, radii } = insetShape(
    shape,
    mapSides(() => (inset ? spread : -spread)),
  );
  return { rect: moveRect(rect, x, y), radii };
}

export function paintOuterShadows(sink: Sink, box: PaintedBox): void {
  for (const shadow of box.style.boxShadow.toReversed()) {
    if (shadow.inset || shadow.color.alpha === 0) continue;
    const shape = borderShape(box);
    const cast = castBy(shape, shadow);
    const around = inflate(
      box.rect,
      Math.abs(shadow.x) + Math.abs(shadow.y) + Math.abs(shadow.spread) + 2 * shadow.blur,
    );
    const clip = { path: [...rectPath(around), ...shapePath(shape)], rule: 'evenodd' as const };
    sink.add({ kind: 'group', items: [blurredFill(shapePath(cast), cast.rect, shadow)], clip });
  }
}

export function paintInsetShadows(sink: Sink, box: PaintedBox): void {
  for (const shadow of box.style.boxShadow.toReversed()) {
    if (!shadow.inset || shadow.color.alpha === 0) continue;
    const shape = areaOf(box, 'padding-box');
    const hole = castBy(shape, shadow);
    // Bootstrap 5 tints its cells with a shadow that leaves no hole.
    if (shadow.blur === 0 && !shape.radii && hole.rect.width * hole.rect.height === 0) {
      sink.fill(shape.rect, shadow.color);
      continue;
    }
    const around = inflate(
      shape.rect,
      Math.abs(shadow.x) + Math.abs(shadow.y) + Math.abs(shadow.spread) + 2 * shadow.blur,
    );
    const ring = blurredFill([...rectPath(around), ...shapePath(hole)], shape.rect, shadow, 'evenodd');
    sink.add({ kind: 'group', items: [ring], clip: { path: shapePath(shape) } });
  }
}
