// No script runs, but two that reports always carry are so simple that their effect is known. This has that effect.
import { hasClass } from './dom.js';
import { append, contentOf, type OpenElement } from './tree-adapter.js';

function elementsIn({ children }: OpenElement): OpenElement[] {
  return children.filter((child) => typeof child !== 'string');
}

function forEachElement(element: OpenElement, action: (element: OpenElement) => void): void {
  action(element);
  for (const child of element.children) if (typeof child !== 'string') forEachElement(child, action);
}

/** R Markdown gives pandoc's tables Bootstrap's classes, without which their cells touch. */
function stylePandocTable(table: OpenElement): void {
  if (table.name !== 'table') return;
  const rows = elementsIn(table).flatMap((group) => elementsIn(group).slice(0, 1));
  if (!rows.some((row) => hasClass(row, 'odd'))) return;
  const classes = `${table.attributes.get('class') ?? ''} table table-condensed`.trim();
  table.attributes = new Map(table.attributes).set('class', classes);
}

/** flextable before 0.9 moves a template into the host after it. A declarative shadow root needs no script. */
function fillShadowHosts(root: OpenElement): void {
  let content: OpenElement | undefined;
  forEachElement(root, (element) => {
    content = contentOf(element) ?? content;
    const isDeclared = element.name === 'template' && element.attributes.has('shadowrootmode');
    const host = isDeclared ? element.parent : hasClass(element, 'flextable-shadow-host') && element;
    if (!host || !content) return;
    for (const child of content.children) append(host, child);
    content = undefined;
  });
}

/** The page's text says which of these it needs, so that other pages aren't searched. */
export function standInForScripts(root: OpenElement, html: string): void {
  if (/<template/i.test(html)) fillShadowHosts(root);
  if (html.includes('bootstrapStylePandocTables(')) forEachElement(root, stylePandocTable);
}
