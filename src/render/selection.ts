import { TabfigError } from '../base/diagnostics.js';
import type { Document, Element } from '../load/dom.js';
import { selectElements } from '../style/index.js';

const MOST_LISTED = 12;

/** The elements that `--select` names. If there are none, the error lists the tables that there are. */
export function findSelected(document: Document, selector: string): Element[] {
  const matches = selectElements(document, selector);
  if (matches.length > 0) return matches;
  const tables = selectElements(document, 'table').map((table) => `${selectorFor(table)} (line ${table.line})`);
  const more = tables.length > MOST_LISTED ? `, and ${tables.length - MOST_LISTED} more` : '';
  throw new TabfigError('no-match', `nothing matches the selector ${JSON.stringify(selector)}`, {
    hint:
      tables.length > 0
        ? `The page's tables are ${tables.slice(0, MOST_LISTED).join(', ')}${more}.`
        : 'The page has no tables.',
  });
}

function isPlainName(name: string): boolean {
  return /^[A-Za-z_][\w-]*$/.test(name);
}

function idSelector({ attributes }: Element): string | undefined {
  const id = attributes.get('id');
  return id ? (isPlainName(id) ? `#${id}` : `[id=${JSON.stringify(id)}]`) : undefined;
}

function selectorFor(table: Element): string {
  const classes = table.attributes.get('class')?.split(/\s+/).filter(isPlainName).slice(0, 2) ?? [];
  let holder = table.parent;
  while (holder && !idSelector(holder)) holder = holder.parent;
  return idSelector(table) ?? `${holder ? `${idSelector(holder)} ` : ''}${['table', ...classes].join('.')}`;
}
