import { BoundedCache } from '../../base/bounded-cache.js';
import type { Element } from '../../load/dom.js';
import type { Hint } from '../hints/hint.js';
import { htmlHints } from '../hints/html.js';
import { svgHints, withUnits } from '../hints/svg.js';
import { cellHints } from '../hints/tables.js';
import { closest } from '../selectors/language.js';
import { declarationsIn } from '../syntax/declaration.js';
import { Block } from './declarations.js';
import { LEVELS, type Source } from './winners.js';

export function sourceFromText(css: string, level: number): Source {
  return { block: new Block(() => declarationsIn({ text: css, offset: 0 })), level, sheet: undefined };
}

const CAPACITY = 4096;

/** The declarations that attributes make. Equal attributes give one source, so that their elements share a style. */
export class AttributeSources {
  readonly #inline = new BoundedCache<string, Source>(CAPACITY);
  readonly #hints = new BoundedCache<string, Source>(CAPACITY);
  readonly #cells = new Map<Element, Source | undefined>();

  inline({ attributes, namespace }: Element): Source | undefined {
    const css = attributes.get('style');
    return css ? this.#inline.get(namespace === 'svg' ? withUnits(css) : css, inlineSource) : undefined;
  }

  presentational(element: Element): Source | undefined {
    if (element.namespace === 'html') return this.#fromHints(htmlHints(element));
    return element.namespace === 'svg' ? this.#fromHints(svgHints(element)) : undefined;
  }

  /** What a cell takes from its table's attributes. */
  fromTable(element: Element): Source | undefined {
    const table = element.name === 'td' || element.name === 'th' ? closest(element, asTable) : undefined;
    if (!table) return undefined;
    if (!this.#cells.has(table)) this.#cells.set(table, this.#fromHints(cellHints(table)));
    return this.#cells.get(table);
  }

  #fromHints(hints: readonly Hint[]): Source | undefined {
    if (hints.length === 0) return undefined;
    let key = '';
    for (const [name, value = ''] of hints) key += `${name}:${value.length}:${value}`;
    return this.#hints.get(key, () => {
      // A presentation attribute can't be important.
      const usable = hints.filter(([, value]) => value && !/!\s*important/i.test(value));
      const read = () => usable.map(([name, value]) => ({ text: `${name}:${value}`, offset: 0 }));
      return { block: new Block(read), level: LEVELS.hints, sheet: undefined };
    });
  }
}

function inlineSource(css: string): Source {
  return sourceFromText(css, LEVELS.inline);
}

function asTable(element: Element): Element | undefined {
  return element.name === 'table' ? element : undefined;
}
