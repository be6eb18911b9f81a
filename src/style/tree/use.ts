import { TabfigError } from '../../base/diagnostics.js';
import { checkLimit } from '../../base/limits.js';
import type { Element } from '../../load/dom.js';

/** Of the whole tree, with its copies. Later stages recurse over it. */
const MAX_DEPTH = 1024;

function indexIds(element: Element, ids: Map<string, Element>): Map<string, Element> {
  const id = element.attributes.get('id');
  if (id !== undefined && !ids.has(id)) ids.set(id, element);
  for (const child of element.children) if (typeof child !== 'string') indexIds(child, ids);
  return ids;
}

function contains(ancestor: Element, element: Element | undefined): boolean {
  return element !== undefined && (element === ancestor || contains(ancestor, element.parent));
}

/** Follows SVG `<use>` elements, and keeps their copies finite. */
export class UseExpansion {
  readonly #root: Element;
  readonly #open: Element[] = [];
  #ids: Map<string, Element> | undefined;
  #copies = 0;

  constructor(root: Element) {
    this.#root = root;
  }

  /** Calls `copy` with what the element refers to, unless that is missing or would contain itself. */
  expand<Copy>(use: Element, copy: (target: Element) => Copy): Copy | undefined {
    const reference = (use.attributes.get('href') ?? use.attributes.get('xlink:href'))?.trim();
    if (!reference?.startsWith('#')) return undefined;
    this.#ids ??= indexIds(this.#root, new Map());
    const target = this.#ids.get(reference.slice(1));
    if (target?.namespace !== 'svg' || contains(target, use) || this.#open.includes(target)) return undefined;
    this.#open.push(target);
    const result = copy(target);
    this.#open.pop();
    return result;
  }

  /** To be called for every element. */
  count(depth: number): void {
    if (this.#open.length === 0) return;
    checkLimit('useElements', ++this.#copies);
    if (depth <= MAX_DEPTH) return;
    throw new TabfigError('limit-exceeded', `SVG <use> elements expand to more than ${MAX_DEPTH} levels`, {
      hint: 'Simplify the SVG, or replace it with a PNG.',
    });
  }
}
