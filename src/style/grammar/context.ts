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

/** Stands in for an element, and notes whether the value that is parsed depends on one. */
export class Probe implements Context {
  isUsed = false;

  get baseUrl(): string {
    return this.#use().baseUrl;
  }

  get viewport(): Size {
    return this.#use().viewport;
  }

  get currentColor(): Color {
    return this.#use().currentColor;
  }

  fontUnit(unit: FontUnit, ofRoot: boolean): number {
    return this.#use().fontUnit(unit, ofRoot);
  }

  unsupported(): void {
    this.#use();
  }

  #use(): Context {
    this.isUsed = true;
    return NEUTRAL;
  }
}

/** For values outside any element. */
export const NEUTRAL: Context = {
  baseUrl: 'about:blank',
  viewport: { width: 0, height: 0 },
  currentColor: BLACK,
  fontUnit: (unit) => (unit === 'ex' || unit === 'ch' ? 8 : 16),
  unsupported: () => {},
};
