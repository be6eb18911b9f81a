import type { Element } from '../../load/dom.js';
import { SVG_LONGHANDS } from '../properties/svg.js';
import { splitWords } from '../selectors/attributes.js';
import { ownLanguage } from '../selectors/language.js';
import type { Hint } from './hint.js';
import { quoted } from './legacy-values.js';

/** Properties that take no bare number in CSS, though they do as attributes. */
const LENGTHS = new Set(['font-size', 'letter-spacing', 'word-spacing', 'transform-origin', 'width', 'height']);

const PRESENTATION_ATTRIBUTES = new Set([
  ...Object.keys(SVG_LONGHANDS).filter((name) => name !== 'transform-box'),
  ...splitWords(`color direction display font-family font-size font-stretch font-style font-variant font-weight
    image-rendering letter-spacing opacity overflow text-decoration transform-origin unicode-bidi visibility
    word-spacing writing-mode`),
]);

const BARE_LENGTH = new RegExp(String.raw`(?<=^|[;\s])(?:${[...LENGTHS].join('|')})\s*:\s*[\d.]+(?=\s*(?:;|$))`, 'g');

/** In the `style` attribute of an SVG element, a bare number is px. */
export function withUnits(css: string): string {
  return css.replace(BARE_LENGTH, '$&px');
}

export function isOutermostSvg({ name, namespace, parent }: Element): boolean {
  return name === 'svg' && namespace === 'svg' && (parent?.namespace !== 'svg' || parent.name === 'foreignObject');
}

export function svgHints(element: Element): Hint[] {
  const language = ownLanguage(element);
  const hints: Hint[] = language === undefined ? [] : [['-webkit-locale', quoted(language)]];
  for (const [name, value] of element.attributes) {
    if (PRESENTATION_ATTRIBUTES.has(name) || ((name === 'width' || name === 'height') && isOutermostSvg(element))) {
      hints.push([name, LENGTHS.has(name) ? value.replace(/(?<=\d)(?=\s|$)/g, 'px') : value]);
    } else if (name === 'xml:space') {
      hints.push(['white-space-collapse', value === 'preserve' ? 'preserve' : 'collapse']);
    }
  }
  return hints;
}
