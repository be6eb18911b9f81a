import type { Color } from '../../base/color.js';
import { multiply, type Point, type Rect } from '../../base/geometry.js';
import { type Gradient, unrolledStops } from '../../display/gradient-range.js';
import type { ColorStop } from '../../display/list.js';
import type { Canvas, Role } from './canvas.js';
import type { PdfFile } from './file.js';
import type { PDFRef } from './objects.js';
import { components, rectOperator, rounded } from './syntax.js';

/** The width that a jump in colour is given, since the bounds of a PDF function must increase. */
const JUMP = 2e-6;

/** Makes a gradient the paint within `bounds`. It may set a mask, so the caller isolates it. */
export function setGradient(canvas: Canvas, role: Role, gradient: Gradient, bounds: Rect): void {
  const stops = unrolledStops(gradient, bounds);
  const alpha = stops[0]?.color.alpha ?? 1;
  const evenAlpha = stops.every((stop) => stop.color.alpha === alpha);
  if (!evenAlpha) {
    const grey = ({ alpha }: Color) => rounded([alpha, alpha, alpha], 1000);
    const mask = canvas.form(bounds, (target) => {
      target.setPattern('fill', shadingPattern(target, gradient, stops, grey), 1);
      target.write(`${rectOperator(bounds, target.state.steps)} f`);
    });
    canvas.setPattern(role, shadingPattern(canvas, gradient, stops, components), 1);
    canvas.setMask('Luminosity', mask);
  } else canvas.setPattern(role, shadingPattern(canvas, gradient, stops, components), alpha);
}

type Channels = (color: Color) => number[];

function shadingPattern(canvas: Canvas, gradient: Gradient, stops: readonly ColorStop[], channels: Channels): PDFRef {
  const start = Math.max(stops[0]?.offset ?? 0, smallestOffset(gradient));
  const end = stops.at(-1)?.offset ?? 1;
  const shading = canvas.file.share({
    ShadingType: gradient.kind === 'linear' ? 2 : 3,
    ColorSpace: 'DeviceRGB',
    Coords: rounded([...coordinatesAt(gradient, start), ...coordinatesAt(gradient, end)]),
    Domain: rounded([start, end]),
    Function: colorFunction(canvas.file, stops, channels),
    Extend: [true, true],
  });
  const matrix = multiply(canvas.state.matrix, gradient.transform);
  return canvas.file.share({ PatternType: 2, Shading: shading, Matrix: rounded(matrix, 1e8) });
}

/** Before this, the circles of a radial gradient would have a negative radius. */
function smallestOffset(gradient: Gradient): number {
  if (gradient.kind === 'linear' || gradient.radius <= gradient.focusRadius) return -Infinity;
  return -gradient.focusRadius / (gradient.radius - gradient.focusRadius);
}

function coordinatesAt(gradient: Gradient, offset: number): number[] {
  const mix = (from: number, to: number) => from + (to - from) * offset;
  const between = (from: Point, to: Point) => [mix(from.x, to.x), mix(from.y, to.y)];
  if (gradient.kind === 'linear') return between(gradient.from, gradient.to);
  return [...between(gradient.focus, gradient.centre), Math.max(0, mix(gradient.focusRadius, gradient.radius))];
}

/** Blends from each stop to the next. A jump at either end gets a sliver, which sets the colour beyond it. */
function colorFunction(file: PdfFile, stops: readonly ColorStop[], channels: Channels): PDFRef {
  const blends: PDFRef[] = [];
  const edges = [stops[0]?.offset ?? 0];
  stops.forEach((to, index) => {
    const from = stops[index - 1];
    if (!from) return;
    const [C0, C1] = [channels(from.color), channels(to.color)];
    if (to.offset - from.offset < JUMP && `${C0}` === `${C1}`) return;
    blends.push(file.share({ FunctionType: 2, Domain: [0, 1], C0, C1, N: 1 }));
    edges.push(Math.max(to.offset, (edges.at(-1) ?? 0) + JUMP));
  });
  // The shading ends at the last stop, so a sliver there must end with it.
  edges[edges.length - 1] = stops.at(-1)?.offset ?? 1;
  for (let index = edges.length - 2; index > 0; index--) {
    edges[index] = Math.min(edges[index] as number, (edges[index + 1] as number) - JUMP);
  }
  return file.share({
    FunctionType: 3,
    Domain: rounded([edges[0] ?? 0, edges.at(-1) ?? 1]),
    Functions: blends,
    Bounds: rounded(edges.slice(1, -1)),
    Encode: blends.flatMap(() => [0, 1]),
  });
}
