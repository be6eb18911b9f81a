// Anonymous wrappers: https://drafts.csswg.org/css-tables-3/#fixup-algorithm
import type { Display } from '../style/computed.js';
import { anonymousStyle } from '../style/index.js';
import type { StyledElement, StyledNode } from '../style/styled-tree.js';
import { generatedNode } from './context.js';

export function isBlank(node: StyledNode): boolean {
  return typeof node === 'string' && !/[^ \t\n\r\f]/.test(node);
}

export function isTablePart(node: StyledNode): boolean {
  return typeof node !== 'string' && node.style.display.startsWith('table-') && node.element.name !== 'img';
}

/** The children that `belongs` accepts, with each run of others wrapped. White space between the former is dropped. */
export function wrapRuns(
  children: readonly StyledNode[],
  belongs: (child: StyledElement) => boolean,
  wrap: (run: StyledNode[]) => StyledElement,
): StyledElement[] {
  const result: StyledElement[] = [];
  let run: StyledNode[] = [];
  const endRun = (): void => {
    if (run.length === 0) return;
    result.push(wrap(run));
    run = [];
  };
  const visit = (child: StyledNode): void => {
    if (typeof child !== 'string' && child.style.display === 'contents') child.children.forEach(visit);
    else if (typeof child !== 'string' && belongs(child)) {
      endRun();
      result.push(child);
    } else if (run.length > 0 || !isBlank(child)) run.push(child);
  };
  children.forEach(visit);
  endRun();
  return result;
}

/** The children of a table, row group or row, with strays wrapped in anonymous boxes of this display. */
export function tableChildren(
  parent: StyledElement,
  belongs: (display: Display) => boolean,
  wrapper: Display,
): StyledElement[] {
  return wrapRuns(
    parent.children,
    (child) => isTablePart(child) && belongs(child.style.display),
    (run) => generatedNode(parent, anonymousStyle(parent.style, wrapper), run),
  );
}

/** The children of something that is no table, with each run of rows, cells and the like put in one. */
export function wrapStrayTableParts(parent: StyledElement): readonly StyledNode[] {
  if (!parent.children.some(isTablePart)) return parent.children;
  const style = anonymousStyle(parent.style, parent.style.display === 'inline' ? 'inline-table' : 'table');
  const result: StyledNode[] = [];
  let parts: StyledNode[] | undefined;
  for (const [index, child] of parent.children.entries()) {
    if (isTablePart(child)) {
      if (!parts) {
        parts = [];
        result.push(generatedNode(parent, style, parts));
      }
      parts.push(child);
    } else if (!(parts && isBlank(child) && isTablePart(parent.children[index + 1] ?? ''))) {
      parts = undefined;
      result.push(child);
    }
  }
  return result;
}
