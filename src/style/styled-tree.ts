import type { Sides, Size } from '../base/geometry.js';
import type { FontFaceRule } from '../fonts/types.js';
import type { Element } from '../load/dom.js';
import type { ComputedStyle } from './computed.js';

export interface StyledElement {
  /** For a pseudo-element, the element that it belongs to. */
  readonly element: Element;
  readonly pseudo: 'before' | 'after' | 'marker' | undefined;
  readonly style: ComputedStyle;
  /**
   * With `::marker`, `::before` and `::after` in their places, holding their generated text.
   * `display: none` is left out, except in SVG, where it can still be referred to.
   * An SVG `<use>` has what it refers to as its child, styled to inherit from it.
   */
  readonly children: readonly StyledNode[];
}

export type StyledNode = StyledElement | string;

/** What `@page` declares, in px. */
export interface PageRule {
  readonly size: Size | undefined;
  readonly orientation: 'portrait' | 'landscape' | undefined;
  readonly margin: Partial<Sides>;
  /** Its margin boxes and page selectors, as they are written. */
  readonly unsupported: readonly string[];
}

export interface StyledDocument {
  readonly root: StyledElement;
  readonly baseUrl: string;
  readonly fontFaces: readonly FontFaceRule[];
  /** Every distinct style in the tree. */
  readonly styles: ReadonlySet<ComputedStyle>;
  /** The `<img>`, `<meter>`, `<progress>`, outermost `<svg>` and `<math>` elements in the tree. */
  readonly replaced: readonly StyledElement[];
}

export function childElements(node: StyledElement): StyledElement[] {
  return node.children.filter((child) => typeof child !== 'string');
}
