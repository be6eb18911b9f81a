// When only some elements of a page are wanted, the rest of it needs no styles.
import type { Element } from '../../load/dom.js';
import { sourceFromText } from '../cascade/attribute-sources.js';
import type { StyleEnvironment } from '../cascade/environment.js';
import { LEVELS } from '../cascade/winners.js';
import type { ComputedStyle } from '../computed.js';

/**
 * `chosen` and `around` (its ancestors) are shown even if the page hides them, as it does a closed tab.
 * `aside` is styled only because SVG anywhere on the page can refer to it.
 */
export type Zone = 'chosen' | 'inside' | 'around' | 'aside';

export function isShown(zone: Zone): boolean {
  return zone === 'inside' || zone === 'chosen';
}

function concealment(hides: (style: ComputedStyle) => boolean, css: string) {
  return { hides, remedy: sourceFromText(`${css} !important`, LEVELS.inline) };
}

/** The ways that a page hides an element, each with the declaration that undoes it, in the order to try them. */
export const CONCEALMENTS = [
  concealment(({ display }) => display === 'none', 'display: revert'),
  concealment(({ display }) => display === 'none', 'display: block'),
  concealment(({ visibility }) => visibility !== 'visible', 'visibility: visible'),
  concealment(({ opacity }) => opacity === 0, 'opacity: 1'),
];

const DEFINITIONS = new Set(['linearGradient', 'radialGradient', 'pattern', 'clipPath', 'mask', 'marker', 'filter']);

function findHolders(element: Element, holders: Set<Element>): boolean {
  let holds = element.namespace === 'svg' && DEFINITIONS.has(element.name);
  for (const child of element.children) if (typeof child !== 'string' && findHolders(child, holders)) holds = true;
  if (holds) holders.add(element);
  return holds;
}

export class Selection {
  readonly #only: StyleEnvironment['only'];
  /** The elements that are SVG definitions, or have one inside. */
  readonly #holders = new Set<Element>();

  constructor(root: Element, only: StyleEnvironment['only']) {
    this.#only = only;
    if (only) findHolders(root, this.#holders);
  }

  /** Undefined for an element that is left out. */
  zoneOf(element: Element, parent: Zone = 'around'): Zone | undefined {
    if (!this.#only || parent === 'chosen' || parent === 'inside') return 'inside';
    if (this.#only.elements.has(element)) return 'chosen';
    if (this.#only.ancestors.has(element) || !element.parent) return 'around';
    return this.#holders.has(element) || element.parent.namespace === 'svg' ? 'aside' : undefined;
  }
}
