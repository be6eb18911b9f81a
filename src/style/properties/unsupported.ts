import type { ComputedStyle } from '../computed.js';
import { lateColor } from '../grammar/colors.js';
import {
  anyFunction,
  convert,
  either,
  identifier,
  keyword,
  string,
  type Term,
  undrawn,
  url,
} from '../grammar/combine.js';
import type { Matters } from '../grammar/context.js';
import { image } from '../grammar/images.js';
import { factor, integer, length, lengthPercentage, number } from '../grammar/numbers.js';
import { isDelimiter, keywordOf } from '../syntax/tokens.js';
import { anyOrder, type Longhand, own, type Shorthand, type Shorthands } from './define.js';

/** A property that is never drawn. It is reported when a token is `active`, and valid when all are `idle` or that. */
function reported(idle: Term<unknown>, active: Term<unknown>, matters?: Matters): Longhand<true> {
  const isActive = undrawn(active, true, matters);
  return own<true>(true, (tokens, context) => {
    const isValid = tokens.every(
      (token) => (idle(token, context) ?? isActive(token, context)) !== undefined || isDelimiter(token, ','),
    );
    return isValid || undefined;
  });
}

const none = keyword('none');
const equalTo = (term: Term<number>, idle: number) => convert(term, (value) => value === idle || undefined);
const anyOtherFunction: Term<unknown> = (token) => (token?.type === 'function' ? token : undefined);
const blendMode: Term<unknown> = (token) =>
  /^(multiply|screen|overlay|darken|lighten|color(-dodge|-burn)?|(hard|soft)-light|difference|exclusion|hue|saturation|luminosity|plus-lighter)$/.exec(
    keywordOf(token),
  ) ?? undefined;

const inSvg: Matters = (_, isSvg) => isSvg;
const holdsLines = ({ display }: ComputedStyle) =>
  ['block', 'inline-block', 'flow-root', 'list-item', 'table-cell', 'table-caption'].includes(display);
const gapRule = reported(
  keyword('none', 'hidden'),
  keyword('solid', 'double', 'dashed', 'dotted', 'groove', 'ridge', 'inset', 'outset'),
  (style) => /flex|grid/.test(style.display),
);
const svgGeometry = reported(keyword('auto'), either(number, lengthPercentage), inSvg);

export const UNSUPPORTED_LONGHANDS = {
  // Paper shows no animation, which matters where one would fade the element in.
  'animation-name': reported(none, identifier, (style) => style.opacity === 0),
  'backdrop-filter': reported(none, either(url, anyOtherFunction)),
  'background-blend-mode': reported(keyword('normal'), blendMode, (style) => style.backgroundLayers.length > 0),
  'mix-blend-mode': reported(keyword('normal'), blendMode),
  'border-image-source': reported(none, image),
  'mask-image': reported(none, image),
  'column-count': reported(either(keyword('auto'), equalTo(integer, 1)), integer, holdsLines),
  'column-width': reported(keyword('auto'), length, holdsLines),
  'shape-outside': reported(none, either(url, anyOtherFunction), (style) => style.float !== 'none'),
  'offset-path': reported(none, either(url, anyOtherFunction)),
  'content-visibility': reported(keyword('visible', 'auto'), keyword('hidden')),
  'backface-visibility': reported(keyword('visible'), keyword('hidden'), (style) => style.transform !== undefined),
  'box-decoration-break': reported(keyword('slice'), keyword('clone'), (style) => style.display === 'inline'),
  'text-orientation': reported(keyword('mixed', 'sideways'), keyword('upright'), (style) =>
    style.writingMode.startsWith('vertical'),
  ),
  'text-combine-upright': reported(none, keyword('all'), (style) => style.writingMode.startsWith('vertical')),
  'text-emphasis-style': reported(
    none,
    either(string, keyword('filled', 'open', 'dot', 'circle', 'double-circle', 'triangle', 'sesame')),
  ),
  'font-size-adjust': reported(none, number),
  'font-variation-settings': reported(keyword('normal'), either(string, number)),
  '-webkit-line-clamp': reported(none, integer),
  '-webkit-box-reflect': reported(none, either(keyword('above', 'below', 'left', 'right'), lengthPercentage, image)),
  zoom: reported(either(keyword('normal'), equalTo(factor, 1), equalTo(factor, 0)), factor),
  contain: reported(keyword('none', 'layout', 'style'), keyword('size', 'inline-size', 'paint', 'content', 'strict')),
  'color-scheme': own<true>(true, (tokens, context) => {
    const words = tokens.map(keywordOf);
    if (words.includes('dark') && !words.includes('light')) context.unsupported();
    return words.includes('') ? undefined : true;
  }),
  'accent-color': reported(keyword('auto'), lateColor, (style) => style.display === 'inline-block'),
  'corner-shape': reported(
    keyword('round'),
    either(keyword('bevel', 'notch', 'scoop', 'square', 'squircle'), anyOtherFunction),
    (style) => style.borderRadius !== undefined,
  ),
  'column-rule-style': gapRule,
  'row-rule-style': gapRule,
  'image-orientation': reported(keyword('from-image'), none),
  'object-view-box': reported(none, anyOtherFunction),
  'overflow-clip-margin': reported(equalTo(length, 0), length, (style) => style.overflowX === 'clip'),
  'position-area': reported(none, identifier, (style) => style.position === 'absolute'),
  'text-box-trim': reported(none, keyword('trim-start', 'trim-end', 'trim-both')),
  'font-palette': reported(keyword('normal'), identifier),
  'font-variant-emoji': reported(keyword('normal', 'unicode'), keyword('text', 'emoji')),
  '-webkit-text-security': reported(none, keyword('disc', 'circle', 'square')),
  d: reported(none, anyFunction('path'), inSvg),
  ...Object.fromEntries(['cx', 'cy', 'r', 'rx', 'ry', 'x', 'y'].map((name) => [name, svgGeometry])),
};

/** A shorthand of which only one part decides whether anything shows. */
function decidedBy(part: string): Shorthand {
  return {
    parts: [part],
    split(tokens, accepts) {
      const value = tokens.filter((token) => !isDelimiter(token, ',') && accepts(part, [token]));
      return [value.length > 0 ? value : undefined];
    },
  };
}

export const UNSUPPORTED_SHORTHANDS: Shorthands = {
  animation: decidedBy('animation-name'),
  'border-image': decidedBy('border-image-source'),
  'text-emphasis': decidedBy('text-emphasis-style'),
  'column-rule': decidedBy('column-rule-style'),
  'row-rule': decidedBy('row-rule-style'),
  'text-box': decidedBy('text-box-trim'),
  columns: anyOrder(['column-count', 'column-width']),
};
