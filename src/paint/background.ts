// https://drafts.csswg.org/css-backgrounds-3/#backgrounds
import { intersection, mapSides, type Rect, type Size, translation } from '../base/geometry.js';
import type { DisplayItem } from '../display/list.js';
import { rectPath } from '../display/path.js';
import type { Graphic, Graphics } from '../graphics/types.js';
import type { ComputedStyle } from '../style/computed.js';
import {
  type BackgroundLayer,
  type BackgroundRepeat,
  type BoxArea,
  type Length,
  resolveLength,
} from '../style/values.js';
import { gradientPaint } from './gradients.js';
import { concreteSize } from './replaced.js';
import { borderShape, insetShape, type PaintedBox, type Shape, shapePath } from './shapes.js';
import type { Sink } from './sinks.js';

/** Up to this many tiles are drawn one by one, which viewers show more sharply than a pattern. */
const FEW_TILES = 16;
/** Finer tiles would take a viewer for ever. */
const SMALLEST_TILE = 0.25;

export function hasBackground({ backgroundColor, backgroundLayers, visibility }: ComputedStyle): boolean {
  return (backgroundColor.alpha > 0 || backgroundLayers.length > 0) && visibility === 'visible';
}

export function areaOf(box: PaintedBox, area: BoxArea): Shape {
  const shape = borderShape(box);
  if (area === 'border-box') return shape;
  return insetShape(
    shape,
    mapSides((side) => box.border[side] + (area === 'content-box' ? box.padding[side] : 0)),
  );
}

/** `within` is the cell that shows a part of its row's or column's background. */
export function paintBackground(sink: Sink, box: PaintedBox, graphics: Graphics, within?: Shape): void {
  const { backgroundColor, backgroundColorClip, backgroundLayers } = box.style;
  if (backgroundColor.alpha > 0) {
    const shape = within ?? areaOf(box, backgroundColorClip);
    if (shape.radii) sink.add({ kind: 'path', path: shapePath(shape), fill: backgroundColor });
    else sink.fill(shape.rect, backgroundColor);
  }
  for (const layer of backgroundLayers.toReversed()) {
    paintLayer(sink, layer, areaOf(box, layer.origin).rect, within ?? areaOf(box, layer.clip), graphics);
  }
}

/** The tiles along one axis. */
interface Tiling {
  readonly start: number;
  readonly size: number;
  readonly step: number;
  readonly count: number;
}

type Stretch = readonly [start: number, size: number];

function tiling(
  natural: number,
  repeat: BackgroundRepeat,
  position: Length,
  [origin, room]: Stretch,
  [from, length]: Stretch,
): Tiling {
  const size = repeat === 'round' ? room / Math.max(1, Math.round(room / natural)) : natural;
  const fitting = Math.floor(room / size);
  const spaced = repeat === 'space' && fitting > 1;
  const anchor = origin + (spaced ? 0 : resolveLength(position, room - size));
  if (repeat === 'no-repeat' || (repeat === 'space' && !spaced)) return { start: anchor, size, step: size, count: 1 };
  const step = spaced ? (room - size) / (fitting - 1) : size;
  const start = anchor - Math.ceil((anchor - from) / step - 1e-6) * step;
  return { start, size, step, count: Math.ceil((from + length - start) / step - 1e-6) };
}

function tileSize({ size }: BackgroundLayer, graphic: Graphic | undefined, area: Rect): Size {
  if (typeof size === 'string') return concreteSize(graphic, size, area);
  const [width, height] = [
    size.x === 'auto' ? undefined : resolveLength(size.x, area.width),
    size.y === 'auto' ? undefined : resolveLength(size.y, area.height),
  ];
  return concreteSize(graphic, { width, height }, area);
}

function paintLayer(sink: Sink, layer: BackgroundLayer, area: Rect, clip: Shape, graphics: Graphics): void {
  const { image } = layer;
  const graphic = image.kind === 'url' ? graphics.forUrl(image.url) : undefined;
  const natural = tileSize(layer, graphic, area);
  if ((image.kind === 'url' && !graphic) || !(natural.width >= SMALLEST_TILE && natural.height >= SMALLEST_TILE))
    return;
  const across = tiling(
    natural.width,
    layer.repeatX,
    layer.position.x,
    [area.x, area.width],
    [clip.rect.x, clip.rect.width],
  );
  const down = tiling(
    natural.height,
    layer.repeatY,
    layer.position.y,
    [area.y, area.height],
    [clip.rect.y, clip.rect.height],
  );
  const size = { width: across.size, height: down.size };
  const drawTile = (tile: Rect, visible: Rect): DisplayItem => {
    if (image.kind !== 'url') return { kind: 'path', path: rectPath(visible), fill: gradientPaint(image, tile) };
    const placed: DisplayItem = {
      kind: 'group',
      items: graphic?.draw(size) ?? [],
      transform: translation(tile.x, tile.y),
    };
    return { kind: 'group', items: [placed], clip: { path: rectPath(visible) } };
  };

  const items: DisplayItem[] = [];
  if (across.count * down.count > FEW_TILES) {
    const covered = intersection(clip.rect, {
      x: across.start,
      y: down.start,
      width: across.step * across.count,
      height: down.step * down.count,
    });
    const tile = { x: 0, y: 0, ...size };
    const pattern = {
      tile: { width: across.step, height: down.step },
      items: [drawTile(tile, tile)],
      transform: translation(across.start, down.start),
    };
    if (covered) items.push({ kind: 'path', path: rectPath(covered), fill: { kind: 'pattern', ...pattern } });
  } else {
    for (let index = 0; index < across.count * down.count; index++) {
      const tile = {
        x: across.start + (index % across.count) * across.step,
        y: down.start + Math.floor(index / across.count) * down.step,
        ...size,
      };
      const visible = intersection(tile, clip.rect);
      if (visible) items.push(drawTile(tile, visible));
    }
  }
  if (clip.radii) sink.add({ kind: 'group', items, clip: { path: shapePath(clip) } });
  else for (const item of items) sink.add(item);
}
