import type { Element } from '../../load/dom.js';

/** An element with its position, which the DOM doesn't record. */
export interface Place {
  readonly element: Element;
  readonly siblings: Siblings;
  readonly index: number;
}

export type Matcher = (place: Place) => boolean;

/** One parent's child elements, and what has been worked out about them as a whole. */
export class Siblings {
  readonly parent: Place | undefined;
  readonly elements: readonly Element[];
  #facts: Map<object, unknown> | undefined;

  constructor(parent: Place | undefined, elements: readonly Element[]) {
    this.parent = parent;
    this.elements = elements;
  }

  at(index: number): Place | undefined {
    const element = this.elements[index];
    return element && { element, siblings: this, index };
  }

  places(): Place[] {
    return this.elements.map((element, index) => ({ element, siblings: this, index }));
  }

  /** Calls `find` once for these siblings, which keeps matching linear in the number of rows. */
  fact<Fact extends NonNullable<unknown>>(find: (siblings: Siblings) => Fact): Fact {
    this.#facts ??= new Map();
    const fact = (this.#facts.get(find) as Fact | undefined) ?? find(this);
    this.#facts.set(find, fact);
    return fact;
  }
}

export function childrenOf(parent: Place): Siblings {
  const elements = parent.element.children.filter((child) => typeof child !== 'string');
  return new Siblings(parent, elements);
}

/** The elements that match, in document order. */
export function findAll(root: Element, selectors: readonly { readonly matches: Matcher }[]): Element[] {
  const found: Element[] = [];
  const visit = (place: Place) => {
    if (selectors.some(({ matches }) => matches(place))) found.push(place.element);
    for (const child of childrenOf(place).places()) visit(child);
  };
  visit(topPlace(root));
  return found;
}

/** The place of an element at the top of a tree. */
export function topPlace(element: Element): Place {
  return { element, siblings: new Siblings(undefined, [element]), index: 0 };
}
