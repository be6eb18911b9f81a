import type { Warnings } from '../../base/diagnostics.js';
import type { Element, StyleSheetSource } from '../../load/dom.js';
import type { Matched } from '../cascade/matcher.js';
import type { Resolved } from '../cascade/resolver.js';
import { findWinners } from '../cascade/winners.js';
import { standardName } from '../properties/table.js';
import type { Found } from '../sheets/collect.js';
import type { AtRule } from '../sheets/parse.js';
import { serialize } from '../syntax/tokens.js';

const LONGEST_VALUE = 60;

/** Warns of CSS that would have changed the figure, once for each property or feature. */
export class Reporter {
  readonly #warnings: Warnings;
  readonly #reported = new Set<string>();

  constructor(warnings: Warnings) {
    this.#warnings = warnings;
  }

  omissions({ omissions, style }: Resolved, element: Element): void {
    if (style.visibility !== 'visible' || style.display === 'none') return;
    for (const { winner, matters } of omissions) {
      const { name, value, offset } = winner.declaration.raw;
      if (this.#reported.has(standardName(name)) || matters?.(style, element.namespace === 'svg') === false) continue;
      const text = serialize(value).replace(/\s+/g, ' ').replaceAll(' ,', ',');
      const shortened = text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text;
      this.#report(standardName(name), `"${name}: ${shortened}"`, winner.source.sheet, offset, element);
    }
  }

  pseudoElement(name: string, matched: Matched, element: Element): void {
    if (this.#reported.has(name)) return;
    for (const { declaration, source } of findWinners(matched.sources()).values()) {
      // Resets often name every pseudo-element.
      if (declaration.name === 'box-sizing' || declaration.name.startsWith('--')) continue;
      this.#report(name, `::${name}`, source.sheet, declaration.raw.offset, element);
    }
  }

  atRule({ rule, sheet }: Found<AtRule>, element: Element): void {
    this.#report(`@${rule.name}`, `@${rule.name}`, sheet, rule.block?.offset ?? 0, element);
  }

  #report(feature: string, what: string, sheet: StyleSheetSource | undefined, offset: number, element: Element): void {
    if (this.#reported.has(feature)) return;
    this.#reported.add(feature);
    this.#warnings.add({
      code: 'unsupported-css',
      message: `CSS ${what}${sheet?.name ? ` in ${sheet.name}` : ''} is not supported, and was left out`,
      hint: 'The figure may differ from the browser here. docs/css.md lists what is supported.',
      line: sheet ? sheet.firstLine + sheet.text.slice(0, offset).split('\n').length - 1 : element.line,
    });
  }
}
