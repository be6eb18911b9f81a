/** sRGB: channels from 0 to 255, alpha from 0 to 1, not premultiplied. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly alpha: number;
}

export const BLACK: Color = { r: 0, g: 0, b: 0, alpha: 1 };
export const WHITE: Color = { r: 255, g: 255, b: 255, alpha: 1 };
export const TRANSPARENT: Color = { r: 0, g: 0, b: 0, alpha: 0 };

export function sameColor(first: Color, second: Color): boolean {
  return first.r === second.r && first.g === second.g && first.b === second.b && first.alpha === second.alpha;
}
