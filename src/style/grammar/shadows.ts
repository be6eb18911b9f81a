import { keywordOf } from '../syntax/tokens.js';
import type { Shadow } from '../values.js';
import { type LateColor, lateColor } from './colors.js';
import { type Grammar, several } from './combine.js';
import { length } from './numbers.js';

export interface LateShadow extends Omit<Shadow, 'color'> {
  readonly color: LateColor;
}

export function shadow(isBox: boolean): Grammar<LateShadow> {
  return (tokens, context) => {
    const insetToken = isBox ? tokens.find((token) => keywordOf(token) === 'inset') : undefined;
    const colorToken = tokens.find((token) => lateColor(token, context));
    const lengths = tokens.filter((token) => token !== insetToken && token !== colorToken);
    const [x, y, blur = 0, spread = 0] = several(length, isBox ? 4 : 3)(lengths, context) ?? [];
    if (x === undefined || y === undefined || blur < 0) return undefined;
    return { x, y, blur, spread, color: lateColor(colorToken, context) ?? 'currentcolor', inset: !!insetToken };
  };
}
