import { IDENTITY, intersection, type Matrix, multiply, type Rect, transformRect } from '../base/geometry.js';
import type { DisplayItem, LinkItem } from './list.js';
import { pathBounds } from './path-geometry.js';

/** A click must never run the document's code, and a path on this machine means nothing to the paper's readers. */
const REFUSED_SCHEME = /^(javascript|vbscript|data|file|about):/i;

/** The links among the items, in the space of `visible` and cut to it and to the clips in force. URLs are ASCII. */
export function findLinks(items: readonly DisplayItem[], visible: Rect, matrix: Matrix = IDENTITY): LinkItem[] {
  const links: LinkItem[] = [];
  for (const item of items) {
    if (item.kind === 'link') {
      const rect = intersection(transformRect(matrix, item.rect), visible);
      const url = toAscii(item.url.trim());
      if (rect && !REFUSED_SCHEME.test(url)) links.push({ kind: 'link', rect, url });
    } else if (item.kind === 'group') {
      const inner = item.transform ? multiply(matrix, item.transform) : matrix;
      const clip = item.clip && pathBounds(item.clip.path);
      const left = item.clip ? clip && intersection(transformRect(inner, clip), visible) : visible;
      if (left) for (const link of findLinks(item.items, left, inner)) links.push(link);
    }
  }
  return links;
}

function toAscii(url: string): string {
  return url.replace(/[^!-~]+/g, (text) => Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&'));
}
