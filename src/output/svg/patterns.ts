import { invert, multiply, type Rect, transformRect, translation } from '../../base/geometry.js';
import type { DisplayItem, Pattern } from '../../display/list.js';
import { rectPath } from '../../display/path.js';

/** A tile this many times longer than the shape is cut down. */
const EXCESS = 4;

/** The new tile's place along an axis, and where the old tiles that reach into it start. */
function cut(tile: number, start: number, length: number): { start: number; length: number; origins: number[] } {
  if (tile <= EXCESS * length) return { start: 0, length: tile, origins: [0] };
  const origins = new Set([start, start + length].map((edge) => Math.floor(edge / tile) * tile));
  return { start, length, origins: [...origins] };
}

/** The same paint within `bounds`. Renderers make a bitmap of the whole tile, and fail if it is huge. */
export function croppedPattern(pattern: Pattern, bounds: Rect | undefined): Pattern {
  const { tile, items, transform } = pattern;
  const inverse = invert(transform);
  if (!bounds || !inverse) return pattern;
  const { x, y, width, height } = transformRect(inverse, bounds);
  const [across, down] = [cut(tile.width, x, width), cut(tile.height, y, height)];
  if (across.length === tile.width && down.length === tile.height) return pattern;
  const clip = { path: rectPath({ x: 0, y: 0, ...tile }) };
  const copies = across.origins.flatMap((left) =>
    down.origins.map(
      (top): DisplayItem => ({
        kind: 'group',
        items,
        clip,
        transform: translation(left - across.start, top - down.start),
      }),
    ),
  );
  return {
    kind: 'pattern',
    tile: { width: across.length, height: down.length },
    items: copies,
    transform: multiply(transform, translation(across.start, down.start)),
  };
}
