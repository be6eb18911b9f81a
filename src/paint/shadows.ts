// https://drafts.csswg.org/css-backgrounds-3/#box-shadow
import { inflate, intersection, mapSides, moveRect, type Rect } from '../base/geometry.js';
import type { DisplayItem } from '../display/list.js';
import { type Path, rectPath } from '../display/path.js';
import { insetShape, type Shape, shapePath } from '../display/shapes.js';
import { BLUR_REACH } from '../graphics/css-effects.js';
import type { Shadow } from '../style/values.js';
import { areaOf, borderShape, type PaintedBox } from './shapes.js';
import type { Sink } from './sinks.js';

/** `bounds` are those of the path. */
export function blurredFill(
  path: Path,
  bounds: Rect,
  { blur, color }: Shadow,
  fillRule: 'nonzero' | 'evenodd' = 'nonzero',
): DisplayItem {
  const item: DisplayItem = { kind: 'path', path, fill: color, fillRule };
  if (blur <= 0) return item;
  const deviation = blur / 2;
  const primitives = [{ name: 'feGaussianBlur', attributes: { stdDeviation: String(deviation) } }];
  return { kind: 'group', items: [item], filter: { region: inflate(bounds, deviation * BLUR_REACH), primitives } };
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
    // Bootstrap 5 tints its cells with one such shadow. A sink may reorder fills, which would mix up several.
    if (shadow.blur === 0 && !shape.radii && box.style.boxShadow.length === 1) {
      for (const strip of frameAround(hole.rect, shape.rect)) sink.fill(strip, shadow.color);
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

/** What is left of `whole` without the hole. Some parts may be empty. */
function frameAround(hole: Rect, whole: Rect): Rect[] {
  const cut = intersection(hole, whole);
  if (!cut) return [whole];
  const [right, bottom] = [cut.x + cut.width, cut.y + cut.height];
  return [
    { ...whole, height: cut.y - whole.y },
    { ...cut, x: whole.x, width: cut.x - whole.x },
    { ...cut, x: right, width: whole.x + whole.width - right },
    { ...whole, y: bottom, height: whole.y + whole.height - bottom },
  ];
}
