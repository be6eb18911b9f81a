import type { Element } from '../../load/dom.js';
import type { Values } from '../cascade/values.js';
import type { ComputedStyle } from '../computed.js';
import { formatCounter, markerText } from '../properties/counter-styles.js';
import type { ContentItem } from '../values.js';
import { Counters } from './counters.js';

/** The outer pair, then the inner pair. */
const ENGLISH_QUOTES = '“”‘’';
const QUOTES = new Map(
  Object.entries({
    de: '„“‚‘',
    cs: '„“‚‘',
    pl: '„”«»',
    fr: '«»«»',
    it: '«»“”',
    ru: '«»„“',
    sv: '””’’',
    ja: '「」『』',
  }),
);

/** Makes the text of markers and of `content`, which depends on what came before in the document. */
export class GeneratedText {
  readonly counters = new Counters();
  #quoteDepth = 0;

  marker({ listStyleType }: ComputedStyle): string {
    if (typeof listStyleType !== 'string') return listStyleType.text;
    return markerText(this.counters.values('list-item').at(-1) ?? 0, listStyleType);
  }

  item(item: Exclude<ContentItem, { kind: 'image' }>, element: Element, values: Values): string {
    switch (item.kind) {
      case 'text':
        return item.text;
      case 'attribute':
        return element.attributes.get(item.name) ?? '';
      case 'quote':
        return this.#quote(item.open, values);
      case 'counter':
        return this.counters
          .values(item.name)
          .slice(item.separator === undefined ? -1 : 0)
          .map((value) => formatCounter(value, item.style))
          .join(item.separator);
    }
  }

  #quote(opens: boolean, values: Values): string {
    if (!opens && this.#quoteDepth === 0) return '';
    const depth = opens ? this.#quoteDepth++ : --this.#quoteDepth;
    const declared = values.get('quotes');
    const language = values.get('-webkit-locale').toLowerCase().split('-')[0] ?? '';
    const marks = declared === 'auto' ? (QUOTES.get(language) ?? ENGLISH_QUOTES) : declared;
    return marks[Math.min(2 * depth, marks.length - 2) + (opens ? 0 : 1)] ?? '';
  }
}
