import { keywordOf, type Tokens } from '../syntax/tokens.js';
import { type Length, type LengthPair, percentage, resolveLength } from '../values.js';
import type { Grammar } from './combine.js';
import { type Context, NEUTRAL } from './context.js';
import { lengthPercentage } from './numbers.js';

export const CENTER: LengthPair = { x: percentage(50), y: percentage(50) };

function axis(start: string, end: string): Grammar<Length> {
  return ([first, second, extra], context) => {
    const edge = keywordOf(first);
    if (!second) {
      const index = [start, 'center', end].indexOf(edge);
      return index < 0 ? lengthPercentage(first, context) : percentage(50 * index);
    }
    const offset = extra ? undefined : lengthPercentage(second, context);
    if (offset === undefined || edge === start) return offset;
    return edge === end ? { percent: undefined, resolve: (base) => base - resolveLength(offset, base) } : undefined;
  };
}

export const positionX = axis('left', 'right');
export const positionY = axis('top', 'bottom');

/** The horizontal and the vertical part of a position; an empty part is the centre. */
export function splitPosition(tokens: Tokens): readonly [x: Tokens, y: Tokens] | undefined {
  const isX = (part: Tokens) => positionX(part, NEUTRAL) !== undefined;
  const isY = (part: Tokens) => positionY(part, NEUTRAL) !== undefined;
  if (tokens.length === 1) {
    if (isX(tokens)) return [tokens, []];
    return isY(tokens) ? [[], tokens] : undefined;
  }
  for (const cut of [1, 2]) {
    const [first, second] = [tokens.slice(0, cut), tokens.slice(cut)];
    const bothNamed = keywordOf(first[0]) !== '' && keywordOf(second[0]) !== '';
    if ((bothNamed || tokens.length === 2) && isX(first) && isY(second)) return [first, second];
    if (bothNamed && isY(first) && isX(second)) return [second, first];
  }
  return undefined;
}

export const position: Grammar<LengthPair> = (tokens, context) => {
  const parts = splitPosition(tokens);
  return parts && { x: positionX(parts[0], context) ?? CENTER.x, y: positionY(parts[1], context) ?? CENTER.y };
};

/** What stands before any `at`, and the position after it, which is undefined if invalid. */
export function placed(tokens: Tokens, context: Context): readonly [before: Tokens, position: LengthPair | undefined] {
  const at = tokens.findIndex((token) => keywordOf(token) === 'at');
  return at < 0 ? [tokens, CENTER] : [tokens.slice(0, at), position(tokens.slice(at + 1), context)];
}
