// What CSS, and a typesetter's habits, say about a break between two siblings.
import { remember } from '../../base/remember.js';
import type { TableRow } from '../../boxes/index.js';
import type { Fragment } from '../../layout/index.js';
import type { PageBreak } from '../../style/computed.js';
import type { BreakContext } from './remainder.js';

/** A break at the edge of a box's first or last child is one at the box's own edge. */
function breakAt(fragment: Fragment | undefined, edge: 'breakBefore' | 'breakAfter'): PageBreak {
  if (fragment?.kind !== 'box' && fragment?.kind !== 'table') return 'auto';
  const { style, element } = fragment.box;
  if (style[edge] !== 'auto') return style[edge];
  if (edge === 'breakAfter' && element && /^h[1-6]$/.test(element.name)) return 'avoid';
  return fragment.kind === 'box' ? breakAt(fragment.children.at(edge === 'breakBefore' ? 0 : -1), edge) : 'auto';
}

function strongest(...breaks: PageBreak[]): PageBreak {
  return breaks.includes('page') ? 'page' : breaks.includes('avoid') ? 'avoid' : 'auto';
}

/** For the break before `siblings[index]`. A paragraph leaves no single line on either page. */
export function breakBetween(siblings: readonly Fragment[], index: number): PageBreak {
  const [before, after] = [siblings[index - 1], siblings[index]];
  if (before?.kind === 'line' && after?.kind === 'line') {
    return siblings[index - 2]?.kind === 'line' && siblings[index + 1]?.kind === 'line' ? 'auto' : 'avoid';
  }
  return strongest(breakAt(before, 'breakAfter'), breakAt(after, 'breakBefore'));
}

export function breakBetweenRows(before: TableRow | undefined, after: TableRow | undefined): PageBreak {
  if (!before || !after) return 'auto';
  if (before.section === after.section) {
    const [first, second] = [before.style.breakAfter, after.style.breakBefore];
    return first === second ? first : strongest(first, second);
  }
  const [above, below] = [before.section.style, after.section.style];
  return strongest(before.style.breakAfter, after.style.breakBefore, above.breakAfter, below.breakBefore);
}

const forcedBreaks = new WeakMap<Fragment, boolean>();

/** Whether the fragment must be broken even where it fits. */
export function hasForcedBreak(fragment: Fragment, context: BreakContext): boolean {
  if (fragment.kind === 'text' || fragment.kind === 'placeholder' || fragment.kind === 'row') return false;
  return remember(forcedBreaks, fragment, () => {
    if (fragment.kind === 'table') {
      const { rows } = fragment.box;
      return rows.some((row, index) => breakBetweenRows(rows[index - 1], row) === 'page');
    }
    if (fragment.kind === 'box' && context.splitTables.has(fragment.box)) return true;
    const { children } = fragment;
    return children.some(
      (child, index) => (index > 0 && breakBetween(children, index) === 'page') || hasForcedBreak(child, context),
    );
  });
}
