// What font selection needs to know of characters. The patterns are compiled on first use, which ASCII never makes.

/** Near enough to a grapheme cluster for choosing a font, and much quicker to start than Intl.Segmenter. */
const GRAPHEME =
  /\p{RI}\p{RI}|.(?:\u200d\p{Extended_Pictographic}?|\p{M}|\p{Emoji_Modifier}|[\u200c\u{e0020}-\u{e007f}])*/gsu;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\u2028\u2029\ufff9-\ufffb]/gu;
/** The invisible characters that are part of a word's spelling, or of an emoji. */
const SPELLING = /\p{Join_Control}|\p{Variation_Selector}|[\u{e0020}-\u{e007f}]/u;
const EMOJI = /\p{Emoji_Presentation}/u;

export const SPACE = 0x20;

export function graphemesOf(text: string): string[] {
  return text.match(GRAPHEME) ?? [];
}

export function isPrintableAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** The code points that need a glyph. */
export function visibleCodePoints(text: string): number[] {
  const visible = isPrintableAscii(text) ? text : text.replace(INVISIBLE, '');
  return Array.from(visible, (character) => character.codePointAt(0) ?? 0);
}

/** Turns what must leave no trace into zero-width spaces, which HarfBuzz drops. Offsets stay as they were. */
export function blankInvisibles(text: string): string {
  return text.replace(INVISIBLE, (found) => (SPELLING.test(found) ? found : '\u200b'.repeat(found.length)));
}

/** HarfBuzz makes a missing space of any width from the plain one, and takes a hyphen for a no-break hyphen. */
export function substituteFor(codePoint: number): number | undefined {
  if (codePoint === 0x2011) return 0x2010;
  const isSpace = (codePoint >= 0x2000 && codePoint <= 0x200a) || [0xa0, 0x202f, 0x205f, 0x3000].includes(codePoint);
  return isSpace ? SPACE : undefined;
}

/** `emoji` was asked for with a variation selector; `emoji-default` is only the character's habit. */
export function presentationOf(grapheme: string): 'text' | 'emoji' | 'emoji-default' {
  if (grapheme.includes('\ufe0e')) return 'text';
  if (grapheme.includes('\ufe0f')) return 'emoji';
  return EMOJI.test(grapheme) ? 'emoji-default' : 'text';
}

/** Turkish and Azerbaijani keep the dot on a capital i. */
export function capitalsOf(text: string, language: string): string {
  return (/^(tr|az)\b/i.test(language) ? text.replaceAll('i', 'İ') : text).toUpperCase();
}
