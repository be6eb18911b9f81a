import type { Element } from '../load/dom.js';

/** Where a click on the element leads. */
export function linkTarget(element: Element | undefined, inline: boolean, baseUrl: string): string | undefined {
  // An inline link's own box doesn't cover the pictures and blocks in it.
  const anchor = element?.name === 'a' || inline ? element : element?.parent;
  const href = anchor?.name === 'a' ? anchor.attributes.get('href')?.trim() : undefined;
  if (!href || !URL.canParse(href, baseUrl)) return undefined;
  return new URL(href, baseUrl).href;
}
