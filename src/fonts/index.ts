// Finds fonts, matches them as CSS does, falls back for each grapheme, and shapes text.
export { colorGlyphs } from './color-glyphs.js';
export { createFontLibrary, type FontLibrary } from './library.js';
export { SYNTHETIC_ITALIC_SKEW, syntheticBoldWidth } from './synthesis.js';
