// Rectangles with rounded corners: https://drafts.csswg.org/css-backgrounds-3/#corners
import { inset, type Point, type Rect, type Sides } from '../base/geometry.js';
import { KAPPA, type Path, type PathSegment, rectPath } from './path.js';

/** Clockwise from the top left. */
type Radii = readonly [Point, Point, Point, Point];

export interface Shape {
  readonly rect: Rect;
  /** Undefined when all corners are square. */
  readonly radii: Radii | undefined;
}

function mapCorners([a, b, c, d]: Radii, change: (corner: Point, index: number) => Point): Radii {
  return [change(a, 0), change(b, 1), change(c, 2), change(d, 3)];
}

export function evenlyRounded(rect: Rect, radius: Point): Shape {
  return roundedShape(rect, [radius, radius, radius, radius]);
}

/** Corners that would overlap all shrink by one factor. */
export function roundedShape(rect: Rect, radii: Radii | undefined): Shape {
  if (!radii) return { rect, radii };
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const across = Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x);
  const down = Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y);
  if (!(across > 0 && down > 0)) return { rect, radii: undefined };
  const factor = Math.min(1, rect.width / across, rect.height / down);
  return { rect, radii: mapCorners(radii, ({ x, y }) => ({ x: x * factor, y: y * factor })) };
}

/** Negative amounts grow the shape; a square corner stays square. */
export function insetShape({ rect, radii }: Shape, by: Sides): Shape {
  const inner = inset(rect, by);
  if (!radii) return { rect: inner, radii };
  const shrink = (radius: number, amount: number): number => (radius > 0 ? Math.max(0, radius - amount) : 0);
  return roundedShape(
    inner,
    mapCorners(radii, ({ x, y }, corner) => ({
      x: shrink(x, corner === 0 || corner === 3 ? by.left : by.right),
      y: shrink(y, corner < 2 ? by.top : by.bottom),
    })),
  );
}

export function shapePath({ rect, radii }: Shape): Path {
  if (!radii) return rectPath(rect);
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const { x: left, y: top } = rect;
  const [right, bottom] = [left + rect.width, top + rect.height];
  const arc = (fromX: number, fromY: number, cornerX: number, cornerY: number, x: number, y: number): PathSegment[] => [
    ['L', fromX, fromY],
    [
      'C',
      fromX + (cornerX - fromX) * KAPPA,
      fromY + (cornerY - fromY) * KAPPA,
      x + (cornerX - x) * KAPPA,
      y + (cornerY - y) * KAPPA,
      x,
      y,
    ],
  ];
  return [
    ['M', left + topLeft.x, top],
    ...arc(right - topRight.x, top, right, top, right, top + topRight.y),
    ...arc(right, bottom - bottomRight.y, right, bottom, right - bottomRight.x, bottom),
    ...arc(left + bottomLeft.x, bottom, left, bottom, left, bottom - bottomLeft.y),
    ...arc(left, top + topLeft.y, left, top, left + topLeft.x, top),
    ['Z'],
  ];
}
