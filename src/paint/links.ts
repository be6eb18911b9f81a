import type { Element } from '../load/dom.js';

/** Where a click on the element leads. A path on this machine would mean nothing to the paper's readers. */
export function linkTarget(element: Element | undefined, inline: boolean, baseUrl: string): string | undefined {
  // An inline link's own box doesn't cover the pictures and blocks in it.
  const anchor = element?.name === 'a' || inline ? element : element?.parent;
  const href = anchor?.name === 'a' ? anchor.attributes.get('href')?.trim() : undefined;
  if (!href || !URL.canParse(href, baseUrl)) return undefined;
  const url = new URL(href, baseUrl);
  return url.protocol === 'file:' || url.protocol === 'about:' ? undefined : url.href;
}
