import type { Size } from '../../base/geometry.js';
import type { FontFamily, FontRequest } from '../../fonts/types.js';

export interface StyleEnvironment {
  /** In px. */
  readonly viewport: Size;
  readonly media: 'screen' | 'print';
  /** Put in front of every element's own families, except for code. */
  readonly fontFamilies?: readonly FontFamily[];
  /** Called only for `ex` and `ch`. */
  measureFont(request: FontRequest): { readonly xHeight: number; readonly zeroAdvance: number };
}
