// A long table is mostly distinct numbers, too many to cache whole and slow to shape one by one. In a number a glyph
// depends only on its character and the two beside it, so those triples are learnt from HarfBuzz and then reused.
import type { SizedFace } from '../sized-face.js';
import type { FontRequest, Glyph } from '../types.js';

const ALPHABET = '0123456789.,-+%$()<: \u2212';
/** Stands for both ends of the text. */
const EDGE = ALPHABET.length;
const SYMBOLS = new Map([...ALPHABET].map((character, index) => [character.charCodeAt(0), index]));
/** Features that look no further than the next glyph. */
const LOCAL_FEATURES = new Set(['tnum', 'pnum', 'lnum', 'onum', 'zero', 'kern']);

/** The key of each character with its neighbours, or undefined if the text isn't a number. */
function triplesOf(text: string): number[] | undefined {
  const triples = new Array<number>(text.length);
  let triple = EDGE;
  for (let index = 0; index <= text.length; index++) {
    const symbol = index < text.length ? SYMBOLS.get(text.charCodeAt(index)) : EDGE;
    if (symbol === undefined) return undefined;
    triple = ((triple << 5) | symbol) & 0x7fff;
    if (index > 0) triples[index - 1] = triple;
  }
  return triples;
}

export class NumberMemo {
  readonly #glyphs = new Map<number, Glyph>();

  /** Undefined where the font or the request may look further than one glyph. */
  static for({ face }: SizedFace, request: FontRequest): NumberMemo | undefined {
    const contextual = face.typeface.face.hasFeature('calt') || face.tables.has('morx');
    const local = request.caps === 'normal' && request.features.every(([tag, on]) => !on || LOCAL_FEATURES.has(tag));
    return local && !contextual ? new NumberMemo() : undefined;
  }

  /** Takes text that was shaped in the memo's face with one glyph for each character. */
  learn(text: string, glyphs: readonly Glyph[]): void {
    triplesOf(text)?.forEach((triple, index) => {
      const glyph = glyphs[index];
      if (glyph) this.#glyphs.set(triple, glyph);
    });
  }

  recall(text: string): Glyph[] | undefined {
    const triples = triplesOf(text);
    if (!triples) return undefined;
    const glyphs = new Array<Glyph>(triples.length);
    for (let index = 0; index < triples.length; index++) {
      const glyph = this.#glyphs.get(triples[index] ?? 0);
      if (!glyph) return undefined;
      glyphs[index] = glyph;
    }
    return glyphs;
  }
}
