// https://drafts.csswg.org/css-backgrounds-3/#box-shadow
import { inflate, intersection, mapSides, moveRect, type Rect } from '../base/geometry.js';
import type { DisplayItem } from '../display/list.js';
import { type Path, rectPath } from '../display/path.js';
import { insetShape, type Shape, shapePath } from '../display/shapes.js';
import type { Shadow } from '../style/values.js';
import { blurLayers } from './blur.js';
import { areaOf, borderShape, type PaintedBox } from './shapes.js';
import type { Sink } from './sinks.js';

function castBy(shape: Shape, { x, y, spread, inset }: Shadow): Shape {
  const { rect, radii } = insetShape(
    shape,
    mapSides(() => (inset ? spread : -spread)),
  );
  return { rect: moveRect(rect, x, y), radii };
}

/** A path beyond all that the shadow reaches. */
function surround({ rect }: Shape, { x, y, spread, blur }: Shadow): Path {
  return rectPath(inflate(rect, Math.abs(x) + Math.abs(y) + Math.abs(spread) + 2 * blur + 1));
}

function shadowItems(caster: Shape, shadow: Shadow): DisplayItem[] {
  const outside = shadow.inset ? surround(caster, shadow) : [];
  return blurLayers(castBy(caster, shadow), shadow.blur, shadow.color, shadow.inset).map(({ shape, color }) => {
    const inside = shape.rect.width > 0 && shape.rect.height > 0 ? shapePath(shape) : [];
    return { kind: 'path', path: [...outside, ...inside], fill: color, fillRule: 'evenodd' };
  });
}

export function paintOuterShadows(sink: Sink, box: PaintedBox): void {
  for (const shadow of box.style.boxShadow.toReversed()) {
    if (shadow.inset || shadow.color.alpha === 0) continue;
    const shape = borderShape(box);
    const clip = { path: [...surround(shape, shadow), ...shapePath(shape)], rule: 'evenodd' as const };
    sink.add({ kind: 'group', items: shadowItems(shape, shadow), clip });
  }
}

export function paintInsetShadows(sink: Sink, box: PaintedBox): void {
  for (const shadow of box.style.boxShadow.toReversed()) {
    if (!shadow.inset || shadow.color.alpha === 0) continue;
    const shape = areaOf(box, 'padding-box');
    // Bootstrap 5 tints its cells with one such shadow. A sink may reorder fills, which would mix up several.
    if (shadow.blur === 0 && !shape.radii && box.style.boxShadow.length === 1) {
      for (const strip of frameAround(castBy(shape, shadow).rect, shape.rect)) sink.fill(strip, shadow.color);
    } else sink.add({ kind: 'group', items: shadowItems(shape, shadow), clip: { path: shapePath(shape) } });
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
