// Word writes a sign as the letter that has its place in a symbol font: "£" in Symbol is ≤, and "a" is α.
import type { Warning } from '../base/diagnostics.js';

/** From 0x20 and from 0xA0. The pieces of tall brackets are Unicode's, and a space is a place that has no sign. */
const LOWER = ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼';
const UPPER = '\u00a0ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭';
/** Word also writes the places as private-use characters. */
const PLACES = /[ -~\u00a0-\u00fe\uf020-\uf07e\uf0a0-\uf0fe]/g;

export function isSymbolFamily(name: string): boolean {
  return /^symbol( ?mt)?$/i.test(name);
}

/** What text in Symbol means, so that any font can draw it. Offsets stay as they were. */
export function decodeSymbol(text: string): string {
  return text.replace(PLACES, (character) => {
    const place = character.charCodeAt(0) & 0xff;
    return place < 0xa0 ? LOWER.charAt(place - 0x20) : UPPER.charAt(place - 0xa0);
  });
}

export function isDingbatFamily(name: string): boolean {
  return /^(wingdings( ?[23])?|webdings|(itc )?zapf ?dingbats)$/i.test(name);
}

export function dingbatWarning(name: string): Warning {
  return {
    code: 'font-not-found',
    message: `the font "${name}" is not installed, so letters stand where its signs should be`,
    hint: 'Give its file with --font, or write the signs as Unicode characters.',
  };
}
