import type { Element } from '../../load/dom.js';

const LETTER = /[\p{L}\u200e\u200f]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ISOLATED = new Set(['bdi', 'script', 'style', 'textarea']);

function firstLetter(element: Element): string | undefined {
  for (const child of element.children) {
    if (typeof child !== 'string' && (ISOLATED.has(child.name) || child.attributes.has('dir'))) continue;
    const letter = typeof child === 'string' ? LETTER.exec(child)?.[0] : firstLetter(child);
    if (letter) return letter;
  }
  return undefined;
}

/** What the element's own `dir` says, with `auto` settled by its text. */
export function ownDirection(element: Element): 'ltr' | 'rtl' | undefined {
  const dir = element.attributes.get('dir')?.toLowerCase();
  if (dir === 'ltr' || dir === 'rtl') return dir;
  if (dir !== 'auto' && element.name !== 'bdi') return undefined;
  return RIGHT_TO_LEFT.test(firstLetter(element) ?? '') ? 'rtl' : 'ltr';
}

export function ownLanguage({ attributes, namespace }: Element): string | undefined {
  return (namespace === 'html' ? undefined : attributes.get('xml:lang')) ?? attributes.get('lang');
}

/** The first answer that the element or an ancestor gives. */
export function closest<Value>(start: Element, read: (element: Element) => Value | undefined): Value | undefined {
  for (let element: Element | undefined = start; element; element = element.parent) {
    const value = read(element);
    if (value !== undefined) return value;
  }
  return undefined;
}
