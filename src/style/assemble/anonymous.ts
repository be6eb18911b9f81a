import { Values } from '../cascade/values.js';
import type { ComputedStyle, Display } from '../computed.js';
import { assembleStyle } from './style.js';

const anonymousStyles = new WeakMap<ComputedStyle, Map<Display, ComputedStyle>>();

/** Copied from the finished style, so that later stages may pass one that they have derived. */
const INHERITED = [
  'pixelated',
  'visibility',
  'lineHeight',
  'textAlign',
  'textAlignLast',
  'textIndent',
  'textTransform',
  'textFill',
  'textStroke',
  'textShadow',
  'whiteSpaceCollapse',
  'wraps',
  'wordBreak',
  'overflowWrap',
  'softHyphens',
  'tabSize',
  'direction',
  'writingMode',
  'listStylePosition',
  'listStyleType',
  'borderCollapse',
  'borderSpacing',
  'captionSide',
  'emptyCells',
] as const satisfies readonly (keyof ComputedStyle)[];

/** For a box that no element makes: inherited properties and text decorations from the parent, the rest initial. */
export function anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
  const byDisplay = anonymousStyles.get(parent) ?? new Map<Display, ComputedStyle>();
  const known = byDisplay.get(display);
  if (known) return known;
  const values = new Values();
  values.set('color', parent.color);
  const style = assembleStyle(values, {
    display,
    font: parent.font,
    decorations: parent.textDecorations,
    isSvg: false,
    similar: parent,
  });
  Object.assign(style, Object.fromEntries(INHERITED.map((key) => [key, parent[key]])));
  anonymousStyles.set(parent, byDisplay.set(display, style));
  return style;
}
