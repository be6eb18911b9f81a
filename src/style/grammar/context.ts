import { BLACK, type Color } from '../../base/color.js';
import type { Size } from '../../base/geometry.js';
import type { ComputedStyle } from '../computed.js';

export type FontUnit = 'em' | 'ex' | 'ch' | 'lh';

/** Whether something that isn't drawn would have shown on this element. */
export type Matters = (style: ComputedStyle, isSvg: boolean) => boolean;

/** What a value is computed against. Parsers go straight from tokens to computed values. */
export interface Context {
  readonly baseUrl: string;
  readonly viewport: Size;
  readonly currentColor: Color;
  /** In px. */
  fontUnit(unit: FontUnit, ofRoot: boolean): number;
  /** Reports that the value being parsed is valid, but isn't drawn. */
  unsupported(matters?: Matters): void;
}

/** For checking that a value is valid, and for values outside any element. */
export const NEUTRAL: Context = {
  baseUrl: 'about:blank',
  viewport: { width: 0, height: 0 },
  currentColor: BLACK,
  fontUnit: (unit) => (unit === 'ex' || unit === 'ch' ? 8 : 16),
  unsupported: () => {},
};
