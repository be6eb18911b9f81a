/**
 * The style stage: matches rules to elements, runs the cascade and hands on a tree of shared, computed styles.
 *
 * syntax -> sheets, selectors and hints (what applies) -> cascade (what wins) -> properties and grammar (what it
 * means) -> assemble (the ComputedStyle) -> tree (pseudo-elements, counters and `<use>`).
 */
import type { Color } from '../base/color.js';
import { TabfigError, type Warnings } from '../base/diagnostics.js';
import type { FontFamily } from '../fonts/types.js';
import type { Document, Element } from '../load/dom.js';
import type { StyleEnvironment } from './cascade/environment.js';
import { RuleMatcher } from './cascade/matcher.js';
import { Resolver } from './cascade/resolver.js';
import { color } from './grammar/colors.js';
import { single } from './grammar/combine.js';
import { NEUTRAL } from './grammar/context.js';
import { fontFamilies } from './properties/font.js';
import { parseSelectors } from './selectors/parse.js';
import { findAll, topPlace } from './selectors/place.js';
import { activeRules } from './sheets/collect.js';
import { parseFontFace } from './sheets/font-face.js';
import { registrations } from './sheets/registered.js';
import { Vocabulary } from './sheets/vocabulary.js';
import type { StyledDocument, StyledElement } from './styled-tree.js';
import { parseTokens } from './syntax/tokens.js';
import { TreeBuilder } from './tree/builder.js';
import { Reporter } from './tree/reporter.js';
import { Selection } from './tree/selection.js';

export { anonymousStyle } from './assemble/anonymous.js';
export { A4, pageRule } from './sheets/page-rule.js';
export type { StyleEnvironment };

export function styleDocument(document: Document, environment: StyleEnvironment, warnings: Warnings): StyledDocument {
  const { root, baseUrl } = document;
  const vocabulary = new Vocabulary(root);
  const { styleRules, atRules } = activeRules(document, environment, vocabulary.mayUse);
  const reporter = new Reporter(warnings);
  reporter.atRules(atRules, root, vocabulary.mayUse);
  const builder = new TreeBuilder(
    document,
    new RuleMatcher(styleRules, vocabulary),
    new Resolver({ environment, baseUrl, registrations: registrations(atRules) }),
    reporter,
    new Selection(root, environment.only),
  );
  return {
    root: builder.element(topPlace(root), undefined) as StyledElement,
    baseUrl,
    fontFaces: atRules.flatMap(
      ({ rule: { name, block }, sheet }) =>
        (name === 'font-face' && block && parseFontFace(block, sheet.baseUrl)) || [],
    ),
    styles: builder.styles,
    replaced: builder.replaced,
  };
}

/** The elements that match, in document order. */
export function selectElements(document: Document, selector: string): Element[] {
  const selectors = parseSelectors(parseTokens(selector))?.filter(({ pseudoElement }) => !pseudoElement);
  if (!selectors) {
    throw new TabfigError('bad-selector', `${JSON.stringify(selector)} is not a valid CSS selector`, {
      hint: 'Selectors look like #results, table.summary or [id="2024-totals"].',
    });
  }
  return findAll(document.root, selectors);
}

export function parseColor(text: string): Color | undefined {
  return single(color)(parseTokens(text), NEUTRAL);
}

/** Takes a `font-family` list. A name that CSS would need quoted, such as Source Sans 3, may go without. */
export function parseFontFamilies(text: string): FontFamily[] | undefined {
  const strict = (list: string) => fontFamilies(parseTokens(list), NEUTRAL);
  const families =
    strict(text) ??
    text
      .split(',')
      .flatMap((part) => strict(part) ?? (/^[^"']*\w[^"']*$/.test(part) ? { name: part.trim() } : undefined));
  return families.every((family) => family !== undefined) ? [...families] : undefined;
}
