// How a missing italic or bold face is imitated. The figures are those of Skia, which Chromium draws with.

/** How far a glyph leans to the right for each unit of its height. */
export const SYNTHETIC_ITALIC_SKEW = 0.25;

/** The width of the stroke that is added around the outlines: 1/24 of the size up to 9 px, 1/32 from 36 px. */
export function syntheticBoldWidth(size: number): number {
  const share = Math.min(1, Math.max(0, (size - 9) / (36 - 9)));
  return size * ((1 - share) / 24 + share / 32);
}
