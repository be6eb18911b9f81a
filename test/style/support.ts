import { Warnings } from '../../src/base/diagnostics.js';
import { parseDocument } from '../../src/load/index.js';
import { type StyleEnvironment, styleDocument } from '../../src/style/index.js';
import type { StyledElement, StyledNode } from '../../src/style/styled-tree.js';

export const ENVIRONMENT: StyleEnvironment = {
  viewport: { width: 600, height: 900 },
  media: 'screen',
  measureFont: ({ size }) => ({ xHeight: size * 0.4, zeroAdvance: size * 0.6 }),
};

function descendants(styled: StyledElement): StyledElement[] {
  return [styled, ...styled.children.flatMap((child) => (typeof child === 'string' ? [] : descendants(child)))];
}

export function textOf(node: StyledNode): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

export function styled(html: string, environment: Partial<StyleEnvironment> = {}) {
  const warnings = new Warnings();
  const document = parseDocument(html, 'https://example.org/page/');
  const tree = styleDocument(document, { ...ENVIRONMENT, ...environment }, warnings);
  const elements = descendants(tree.root).filter(({ pseudo }) => !pseudo);
  const byId = (id: string) => elements.find(({ element }) => element.attributes.get('id') === id) as StyledElement;
  return { ...tree, elements, byId, warnings: warnings.list() };
}

/** The style of the element whose id is `x`. */
export function styleOf(html: string, environment?: Partial<StyleEnvironment>) {
  return styled(html, environment).byId('x').style;
}

export function declared(css: string) {
  return styleOf(`<style>#x { ${css} }</style><div id=x></div>`);
}

export const rgb = (r: number, g: number, b: number, alpha = 1) => ({ r, g, b, alpha });
export const RED = rgb(255, 0, 0);
export const sides = <Value>(top: Value, right = top, bottom = top, left = right) => ({ top, right, bottom, left });
