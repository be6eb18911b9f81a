import { IDENTITY, type Matrix, multiply, rotation, scaling, translation } from '../../base/geometry.js';
import { keywordOf } from '../syntax/tokens.js';
import { type Length, resolveLength, type Transform } from '../values.js';
import { commaList, convert, either, type Grammar, mapped, noneOr, several, single, type Term } from './combine.js';
import type { Context } from './context.js';
import { angle, factor, length, lengthPercentage, number } from './numbers.js';

function translate(x: Length, y: Length): Transform {
  return (box) => translation(resolveLength(x, box.width), resolveLength(y, box.height));
}

function fixed(matrix: Matrix): Transform {
  return () => matrix;
}

function skew(x: number, y: number): Transform {
  return fixed([1, Math.tan((y * Math.PI) / 180), Math.tan((x * Math.PI) / 180), 1, 0, 0]);
}

/** Exact for a rotation in the page's plane, or by half turns; others are flattened and reported. */
function rotateAbout([x = 0, y = 0, z = 0]: readonly number[], degrees: number, context: Context): Transform {
  if (x === 0 && y === 0) return fixed(rotation(Math.sign(z) * degrees));
  if (degrees % 180 !== 0) context.unsupported();
  const norm = Math.hypot(x, y, z);
  const [u, v, w] = [x / norm, y / norm, z / norm];
  const [cos, sin] = rotation(degrees);
  const rest = 1 - cos;
  return fixed([cos + u * u * rest, u * v * rest + w * sin, u * v * rest - w * sin, cos + v * v * rest, 0, 0]);
}

function taking<Value>(
  term: Term<Value>,
  counts: readonly number[],
  make: (values: readonly [Value, ...Value[]], context: Context) => Transform,
): Grammar<Transform> {
  return convert(commaList(single(term)), (values, context) =>
    counts.includes(values.length) ? make(values as [Value, ...Value[]], context) : undefined,
  );
}

const FUNCTIONS = new Map<string, Grammar<Transform>>([
  ['matrix', taking(number, [6], (values) => fixed(values as Matrix))],
  ['translate', taking(lengthPercentage, [1, 2], ([x, y = 0]) => translate(x, y))],
  ['translate3d', taking(lengthPercentage, [3], ([x, y = 0]) => translate(x, y))],
  ['translatex', taking(lengthPercentage, [1], ([x]) => translate(x, 0))],
  ['translatey', taking(lengthPercentage, [1], ([y]) => translate(0, y))],
  ['translatez', taking(length, [1], () => fixed(IDENTITY))],
  ['scale', taking(factor, [1, 2], ([x, y]) => fixed(scaling(x, y)))],
  ['scale3d', taking(factor, [3], ([x, y]) => fixed(scaling(x, y)))],
  ['scalex', taking(factor, [1], ([x]) => fixed(scaling(x, 1)))],
  ['scaley', taking(factor, [1], ([y]) => fixed(scaling(1, y)))],
  ['scalez', taking(factor, [1], () => fixed(IDENTITY))],
  ['rotate', taking(angle, [1], ([degrees]) => fixed(rotation(degrees)))],
  ['rotatez', taking(angle, [1], ([degrees]) => fixed(rotation(degrees)))],
  ['rotatex', taking(angle, [1], ([degrees], context) => rotateAbout([1, 0, 0], degrees, context))],
  ['rotatey', taking(angle, [1], ([degrees], context) => rotateAbout([0, 1, 0], degrees, context))],
  ['rotate3d', taking(either(number, angle), [4], (values, context) => rotateAbout(values, values[3] ?? 0, context))],
  ['skew', taking(angle, [1, 2], ([x, y = 0]) => skew(x, y))],
  ['skewx', taking(angle, [1], ([x]) => skew(x, 0))],
  ['skewy', taking(angle, [1], ([y]) => skew(0, y))],
  ['perspective', taking(length, [1], () => fixed(IDENTITY))],
  [
    'matrix3d',
    taking(number, [16], (values, context) => {
      if (values[3] !== 0 || values[7] !== 0 || values[15] !== 1) context.unsupported();
      return fixed([0, 1, 4, 5, 12, 13].map((index) => values[index]) as unknown as Matrix);
    }),
  ],
]);

const transformFunction: Term<Transform> = (token, context) =>
  token?.type === 'function' ? FUNCTIONS.get(token.name)?.(token.children, context) : undefined;

export const transformList = noneOr(several(transformFunction));

export const translateProperty = noneOr(convert(several(lengthPercentage, 3), ([x = 0, y = 0]) => [translate(x, y)]));

export const scaleProperty = noneOr(convert(several(factor, 3), ([x = 1, y]) => [fixed(scaling(x, y))]));

const namedAxis = single(mapped({ x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] }));

export const rotateProperty = noneOr<Transform>((tokens, context) => {
  const angleToken = keywordOf(tokens.at(-1)) ? tokens[0] : tokens.at(-1);
  const degrees = angle(angleToken, context);
  const rest = tokens.filter((token) => token !== angleToken);
  const axis = rest.length === 0 ? [0, 0, 1] : (namedAxis(rest, context) ?? several(number)(rest, context));
  return degrees === undefined || axis?.length !== 3 ? undefined : [rotateAbout(axis, degrees, context)];
});

export function combineTransforms(steps: readonly Transform[]): Transform | undefined {
  if (steps.length === 0) return undefined;
  return (box) => steps.reduce((matrix, step) => multiply(matrix, step(box)), IDENTITY);
}
