import type { Element } from '../load/dom.js';

/** Where a click on a box leads. An inline link's own box doesn't cover the pictures and blocks in it. */
export function linkTarget(
  { kind, element }: { kind: string; element?: Element | undefined },
  baseUrl: string,
): string | undefined {
  let anchor = kind === 'inline' || element?.name === 'a' ? element : element?.parent;
  while (kind === 'replaced' && anchor && anchor.name !== 'a') anchor = anchor.parent;
  const href = anchor?.name === 'a' ? anchor.attributes.get('href')?.trim() : undefined;
  if (!href || !URL.canParse(href, baseUrl)) return undefined;
  return new URL(href, baseUrl).href;
}
