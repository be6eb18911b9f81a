import type { Size } from '../../base/geometry.js';
import type { FontFamily, FontRequest } from '../../fonts/types.js';
import type { Element } from '../../load/dom.js';

export interface StyleEnvironment {
  /** In px. */
  readonly viewport: Size;
  readonly media: 'screen' | 'print';
  /** Put in front of every element's own families, except for code. */
  readonly fontFamilies?: readonly FontFamily[];
  /** Set when the rest of the page is not wanted. These elements are shown even where the page hides them. */
  readonly only?: { readonly elements: ReadonlySet<Element>; readonly ancestors: ReadonlySet<Element> };
  /** Called only for `ex` and `ch`. */
  measureFont(request: FontRequest): { readonly xHeight: number; readonly zeroAdvance: number };
}
