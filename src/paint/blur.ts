// A blurred box as nested translucent shapes, which keeps shadows vectors and costs far less than a filter.
import type { Color } from '../base/color.js';
import { inflate, type Point } from '../base/geometry.js';
import { roundedShape, type Shape } from '../display/shapes.js';

/** In levels of 255: about how much darker each layer makes the shadow. */
const LEVELS_PER_LAYER = 3;
const MAX_LAYERS = 40;
const MAX_LAYERS_PER_PX = 4;
/** In standard deviations: how a blur rounds a square corner at half its depth, and at the least. */
const CORNER = { middle: 1.86, least: 1.2 };
const SQUARE: Point = { x: 0, y: 0 };

/** Tukey's approximation to the quantiles of the normal distribution. */
function quantile(share: number): number {
  return 4.91 * (share ** 0.14 - (1 - share) ** 0.14);
}

/** The middle of a narrow box fades from both sides, though the layers account for only one. */
function narrowing(size: number, deviation: number): number {
  return 1 - Math.exp((-1.702 * size) / (2 * deviation));
}

function contour({ rect, radii }: Shape, deviation: number, offset: number): Shape {
  const grown = (radius: number) =>
    Math.max(Math.hypot(radius, CORNER.middle * deviation) + offset, CORNER.least * deviation);
  const corner = (index: number): Point => {
    const { x, y } = radii?.[index] ?? SQUARE;
    return { x: grown(x), y: grown(y) };
  };
  return roundedShape(inflate(rect, offset), [corner(0), corner(1), corner(2), corner(3)]);
}

/** From the faint edge to the darkest part. Around a hole, the caller fills what lies outside each shape. */
export function blurLayers(
  shape: Shape,
  blur: number,
  color: Color,
  isHole: boolean,
): { shape: Shape; color: Color }[] {
  if (blur <= 0) return [{ shape, color }];
  const deviation = blur / 2;
  const { width, height } = shape.rect;
  const darkest = color.alpha * (isHole ? 1 : narrowing(width, deviation) * narrowing(height, deviation));
  const count = Math.ceil(Math.min((255 * darkest) / LEVELS_PER_LAYER, blur * MAX_LAYERS_PER_PX, MAX_LAYERS));
  let covered = 0;
  return Array.from({ length: count }, (_, index) => {
    // Viewers round an alpha to a byte, and the errors must not add up.
    const alpha = Math.round((255 * ((darkest * (index + 1)) / count - covered)) / (1 - covered)) / 255;
    covered += alpha * (1 - covered);
    const offset = deviation * quantile((index + 0.5) / count) * (isHole ? 1 : -1);
    return { shape: contour(shape, deviation, offset), color: { ...color, alpha } };
  });
}
