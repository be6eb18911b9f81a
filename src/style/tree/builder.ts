import type { Document, Element, Node } from '../../load/dom.js';
import { anonymousStyle } from '../assemble/anonymous.js';
import type { Match, Matched, RuleMatcher } from '../cascade/matcher.js';
import type { Resolved, Resolver } from '../cascade/resolver.js';
import type { ComputedStyle } from '../computed.js';
import { isOutermostSvg } from '../hints/svg.js';
import { childrenOf, type Place, type Siblings, topPlace } from '../selectors/place.js';
import type { StyledElement, StyledNode } from '../styled-tree.js';
import type { ContentItem } from '../values.js';
import { GeneratedText } from './generated-text.js';
import type { Reporter } from './reporter.js';
import { CONCEALMENTS, isShown, type Selection, type Zone } from './selection.js';
import { shownChildren } from './shown-children.js';
import { UseExpansion } from './use.js';

type Pseudo = NonNullable<StyledElement['pseudo']>;

/** An element whose children are being built. */
interface Parent {
  readonly place: Place;
  readonly resolved: Resolved;
  readonly depth: number;
  readonly zone: Zone;
}

const WITHOUT_PSEUDO_ELEMENTS = new Set(['img', 'br', 'wbr', 'input', 'select', 'textarea', 'iframe', 'video']);

const REPLACED = new Set(['img', 'meter', 'progress']);

function isText(node: Node): node is string {
  return typeof node === 'string';
}

function isReplaced(element: Element): boolean {
  if (element.namespace === 'html') return REPLACED.has(element.name);
  return element.namespace === 'mathml' ? element.name === 'math' : isOutermostSvg(element);
}

/** Walks the document once, in order, and makes the styled tree. */
export class TreeBuilder {
  readonly styles = new Set<ComputedStyle>();
  readonly replaced: StyledElement[] = [];
  readonly #matcher: RuleMatcher;
  readonly #resolver: Resolver;
  readonly #reporter: Reporter;
  readonly #selection: Selection;
  readonly #uses: UseExpansion;
  readonly #generated = new GeneratedText();
  /** How many of the open elements are SVG with `display: none`. */
  #hiddenAncestors = 0;

  constructor(document: Document, matcher: RuleMatcher, resolver: Resolver, reporter: Reporter, selection: Selection) {
    this.#selection = selection;
    this.#matcher = matcher;
    this.#resolver = resolver;
    this.#reporter = reporter;
    this.#uses = new UseExpansion(document.root);
  }

  /** Undefined if it is left out, which the root never is. */
  element(place: Place, parent: Parent | undefined): StyledElement | undefined {
    const { element } = place;
    const zone = this.#selection.zoneOf(element, parent?.zone);
    if (!zone) return undefined;
    const depth = (parent?.depth ?? 0) + 1;
    const match = this.#matcher.match(place);
    const resolved = this.#resolve(match.element, parent, zone);
    const { style } = resolved;
    const isHidden = style.display === 'none';
    if (isHidden && parent && parent.place.element.namespace !== 'svg') return undefined;

    this.#uses.count(depth);
    this.#hiddenAncestors += Number(isHidden);
    // Of what is around a chosen element, the figure keeps only its table.
    const counts = isShown(zone) || (zone === 'around' && style.display.includes('table'));
    if (counts) this.#enter(resolved, element);
    this.#generated.counters.enter(resolved, depth, element);
    const children =
      isHidden && element.namespace !== 'svg' ? [] : this.#children({ place, resolved, depth, zone }, match);
    this.#generated.counters.leave(depth);
    this.#hiddenAncestors -= Number(isHidden);

    const styled = { element, pseudo: undefined, style, children };
    if (counts && isReplaced(element)) this.replaced.push(styled);
    return styled;
  }

  #resolve(matched: Matched, parent: Parent | undefined, zone: Zone): Resolved {
    let resolved = this.#resolver.resolve(matched, parent?.resolved);
    if (zone !== 'chosen' && zone !== 'around') return resolved;
    let sources = matched;
    for (const { hides, remedy } of CONCEALMENTS) {
      if (!hides(resolved.style)) continue;
      sources = sources.with(remedy);
      resolved = this.#resolver.resolve(sources, parent?.resolved);
    }
    return resolved;
  }

  #enter(resolved: Resolved, element: Element): void {
    this.styles.add(resolved.style);
    if (resolved.omissions.length > 0 && this.#hiddenAncestors === 0) this.#reporter.omissions(resolved, element);
  }

  #children(parent: Parent, { pseudoElements }: Match): readonly StyledNode[] {
    const { element } = parent.place;
    if (element.namespace === 'svg' && element.name === 'use') {
      const copy = this.#uses.expand(element, (target) => this.element(topPlace(target), parent));
      return copy ? [copy] : [];
    }
    if (!isShown(parent.zone)) return this.#contents(parent);
    const isListItem = parent.resolved.style.display === 'list-item';
    if ((!pseudoElements && !isListItem) || element.namespace !== 'html' || WITHOUT_PSEUDO_ELEMENTS.has(element.name)) {
      return this.#contents(parent);
    }
    for (const name of ['first-line', 'first-letter']) {
      const matched = pseudoElements?.get(name);
      if (matched && parent.resolved.style.display !== 'inline') this.#reporter.pseudoElement(name, matched, element);
    }
    const markerRules = isListItem ? (pseudoElements?.get('marker') ?? this.#matcher.plainMarker) : undefined;
    const marker = this.#pseudoElement('marker', markerRules, parent);
    const before = this.#pseudoElement('before', pseudoElements?.get('before'), parent);
    const contents = this.#contents(parent);
    const after = this.#pseudoElement('after', pseudoElements?.get('after'), parent);
    return marker || before || after
      ? [marker, before, ...contents, after].filter((node) => node !== undefined)
      : contents;
  }

  #contents(parent: Parent): readonly StyledNode[] {
    const { element } = parent.place;
    const isOpened = parent.zone === 'around' || (parent.zone === 'chosen' && element.name === 'details');
    const nodes = isOpened ? element.children : shownChildren(element, parent.resolved.values.get('appearance'));
    // Most cells hold only text, and then the DOM's own list serves.
    if (nodes.every(isText)) return nodes;
    const siblings: Siblings = childrenOf(parent.place);
    const contents: StyledNode[] = [];
    let index = -1;
    for (const node of nodes) {
      if (typeof node === 'string') {
        contents.push(node);
        continue;
      }
      index = siblings.elements.indexOf(node, index + 1);
      const styled = this.element({ element: node, siblings, index }, parent);
      if (styled) contents.push(styled);
    }
    // A copy has no spare capacity.
    return contents.slice();
  }

  #pseudoElement(pseudo: Pseudo, matched: Matched | undefined, parent: Parent): StyledElement | undefined {
    if (!matched) return undefined;
    const { element } = parent.place;
    const resolved = this.#resolver.resolve(matched, parent.resolved);
    const { style, values } = resolved;
    const content = values.get('content');
    if (style.display === 'none' || content === 'none' || (content === 'normal' && pseudo !== 'marker'))
      return undefined;
    if (pseudo !== 'marker') this.#generated.counters.enter(resolved, parent.depth + 1, undefined);
    const children =
      content === 'normal'
        ? [this.#generated.marker(parent.resolved.style)]
        : this.#content(content, resolved, element);
    if (content === 'normal' && children[0] === '') return undefined;
    this.#enter(resolved, element);
    return { element, pseudo, style, children };
  }

  #content(items: readonly ContentItem[], { style, values }: Resolved, element: Element): StyledNode[] {
    const nodes: StyledNode[] = [];
    for (const item of items) {
      if (item.kind === 'image') {
        nodes.push(this.#picture(item.url, style, element));
        continue;
      }
      const before = typeof nodes.at(-1) === 'string' ? nodes.pop() : '';
      const text = before + this.#generated.item(item, element, values);
      if (text !== '') nodes.push(text);
    }
    return nodes;
  }

  /** A picture in `content` is given to later stages as an `<img>`. */
  #picture(url: string, parentStyle: ComputedStyle, parent: Element): StyledElement {
    const attributes = new Map(Object.entries({ src: url, alt: '' }));
    const element: Element = { name: 'img', namespace: 'html', attributes, children: [], parent, line: parent.line };
    const picture = { element, pseudo: undefined, style: anonymousStyle(parentStyle, 'inline'), children: [] };
    this.styles.add(picture.style);
    this.replaced.push(picture);
    return picture;
  }
}
