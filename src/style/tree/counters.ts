import type { Element } from '../../load/dom.js';
import type { Resolved } from '../cascade/resolver.js';
import { integerOf } from '../hints/legacy-values.js';

interface Counter {
  readonly name: string;
  /** Of the element that made it. It lasts until that element's parent ends. */
  readonly depth: number;
  /** What a list item adds to it. */
  readonly step: number;
  value: number;
}

const LISTS = new Set(['ol', 'ul', 'menu', 'dir']);

/** The counters in scope, as the tree is walked in order. */
export class Counters {
  readonly #stack: Counter[] = [];

  /** `element` is undefined for a pseudo-element. */
  enter({ values, style, changesCounters }: Resolved, depth: number, element: Element | undefined): void {
    // A list's numbering ends with the list, so it is made as if by the first child.
    if (element && LISTS.has(element.name)) this.#startList(element, depth);
    if (!changesCounters) return;
    for (const [name, value] of values.get('counter-reset')) this.#reset({ name, depth, step: 1, value });
    const increments = values.get('counter-increment');
    for (const [name, value] of increments) this.#innermost(name, depth).value += value;
    if (style.display === 'list-item' && !increments.some(([name]) => name === 'list-item')) {
      const counter = this.#innermost('list-item', depth);
      counter.value = integerOf(element?.attributes.get('value')) ?? counter.value + counter.step;
    }
    for (const [name, value] of values.get('counter-set')) this.#innermost(name, depth).value = value;
  }

  /** Ends the counters that the children of the element at this depth made. */
  leave(depth: number): void {
    while ((this.#stack.at(-1)?.depth ?? 0) > depth) this.#stack.pop();
  }

  /** From the outermost to the innermost. */
  values(name: string): number[] {
    const values = this.#stack.filter((counter) => counter.name === name).map(({ value }) => value);
    return values.length > 0 ? values : [0];
  }

  #startList({ name, attributes, children }: Element, depth: number): void {
    const isReversed = name === 'ol' && attributes.has('reversed');
    const step = isReversed ? -1 : 1;
    const items = isReversed ? children.filter((child) => typeof child !== 'string' && child.name === 'li').length : 1;
    const start = (name === 'ol' ? integerOf(attributes.get('start')) : undefined) ?? items;
    this.#stack.push({ name: 'list-item', depth: depth + 1, step, value: start - step });
  }

  #reset(counter: Counter): Counter {
    const replaced = this.#stack.findLastIndex(({ name, depth }) => name === counter.name && depth >= counter.depth);
    if (replaced >= 0) this.#stack.splice(replaced, 1);
    this.#stack.splice(this.#stack.findLastIndex(({ depth }) => depth <= counter.depth) + 1, 0, counter);
    return counter;
  }

  #innermost(name: string, depth: number): Counter {
    return this.#stack.findLast((counter) => counter.name === name) ?? this.#reset({ name, depth, step: 1, value: 0 });
  }
}
