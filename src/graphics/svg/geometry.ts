// The outlines of the basic shapes.
import type { Point, Size } from '../../base/geometry.js';
import { ellipsePath, type Path, type PathSegment } from '../../display/path.js';
import { evenlyRounded, shapePath } from '../../display/shapes.js';
import type { StyledElement } from '../../style/styled-tree.js';
import { resolveLength } from '../../style/values.js';
import { lengthOf, parseNumbers } from './attributes.js';
import { parsePathData } from './path-data.js';

/** Empty for a shape that has no size. */
export function outlineOf(shape: StyledElement, viewport: Size): Path {
  const { name, attributes } = shape.element;
  const length = (attribute: string) => lengthOf(shape, attribute, viewport) ?? 0;
  switch (name) {
    case 'path':
      return parsePathData(attributes.get('d') ?? '');
    case 'line':
      return [
        ['M', length('x1'), length('y1')],
        ['L', length('x2'), length('y2')],
      ];
    case 'polyline':
    case 'polygon':
      return pointsPath(parseNumbers(attributes.get('points') ?? ''), name === 'polygon');
    case 'rect': {
      const [width = 0, height = 0] = [sideOf(shape, 'width', viewport), sideOf(shape, 'height', viewport)];
      if (width <= 0 || height <= 0) return [];
      const [rx, ry] = radiiOf(shape, viewport);
      const radius = { x: Math.min(rx, width / 2), y: Math.min(ry, height / 2) };
      return shapePath(evenlyRounded({ x: length('x'), y: length('y'), width, height }, radius));
    }
    default: {
      const [rx, ry] = name === 'circle' ? [length('r'), length('r')] : radiiOf(shape, viewport);
      return rx > 0 && ry > 0 ? ellipsePath(length('cx'), length('cy'), rx, ry) : [];
    }
  }
}

/** The width or height of a `<rect>` or `<image>`, which CSS can set too. */
export function sideOf(styled: StyledElement, side: 'width' | 'height', viewport: Size): number | undefined {
  const value = styled.style[side];
  return typeof value === 'string' ? lengthOf(styled, side, viewport) : resolveLength(value, viewport[side]);
}

/** Either radius stands in for the other. */
function radiiOf(shape: StyledElement, viewport: Size): [rx: number, ry: number] {
  const [rx, ry] = ['rx', 'ry'].map((name) => lengthOf(shape, name, viewport)).map((r) => (r && r < 0 ? undefined : r));
  return [rx ?? ry ?? 0, ry ?? rx ?? 0];
}

function pointsPath(numbers: readonly number[], closed: boolean): Path {
  const path: PathSegment[] = [];
  for (let index = 0; index + 1 < numbers.length; index += 2) {
    const [x = 0, y = 0] = [numbers[index], numbers[index + 1]];
    path.push(index === 0 ? ['M', x, y] : ['L', x, y]);
  }
  if (closed && path.length > 0) path.push(['Z']);
  return path;
}

/** Calls `visit` with each segment and its points: where it starts, any control points, and where it ends. */
export function forEachSegment(path: Path, visit: (segment: PathSegment, points: readonly Point[]) => void): void {
  let start: Point = { x: 0, y: 0 };
  let current = start;
  for (const segment of path) {
    const points = [current];
    for (let i = 1; i < segment.length; i += 2) points.push({ x: segment[i] as number, y: segment[i + 1] as number });
    if (segment[0] === 'Z') points.push(start);
    current = points.at(-1) ?? start;
    if (segment[0] === 'M') start = current;
    visit(segment, points);
  }
}

/** False for lone straight lines, whose fill a PDF viewer would show as a hairline. */
export function hasInterior(path: Path): boolean {
  return path.some(([kind], index) => kind === 'C' || (kind === 'L' && path[index - 1]?.[0] === 'L'));
}

const CHORDS_PER_CURVE = 32;

export function pathLength(path: Path): number {
  let length = 0;
  forEachSegment(path, ([kind], points) => {
    if (kind === 'M') return;
    const chords = kind === 'C' ? CHORDS_PER_CURVE : 1;
    for (let chord = 0; chord < chords; chord++) {
      const [from, to] = [pointAt(points, chord / chords), pointAt(points, (chord + 1) / chords)];
      length += Math.hypot(to.x - from.x, to.y - from.y);
    }
  });
  return length;
}

/** De Casteljau's construction. */
function pointAt(points: readonly Point[], t: number): Point {
  if (points.length === 1) return points[0] as Point;
  const between = points.slice(1).map((to, index) => {
    const from = points[index] as Point;
    return { x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t };
  });
  return pointAt(between, t);
}
