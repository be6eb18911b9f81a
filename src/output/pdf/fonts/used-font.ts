import { remember } from '../../../base/remember.js';
import type { FontFace, Glyph } from '../../../fonts/types.js';
import { readCids } from './cff-charset.js';

export interface Code {
  readonly cid: number;
  readonly hex: string;
  readonly glyphId: number;
  /** In whole thousandths of the size, as some viewers drop the fraction. */
  readonly width: number;
  /** What the font's ToUnicode map gives for it. */
  readonly text: string;
}

const LAST_CID = 0xfffe;

/** The character codes that a file has given to the glyphs of one face. */
export class UsedFont {
  readonly face: FontFace;
  /** In the Font resources. */
  readonly name: string;
  readonly subset: boolean;
  /** The CFF table, if it is embedded as it is. Its own CIDs are then the codes. */
  readonly wholeCff: Uint8Array | undefined;
  /** In the order of first use. Unless `wholeCff` is set, the CIDs count up from 1. */
  readonly codes: Code[] = [];
  readonly #cids: readonly number[] | undefined;
  readonly #byGlyphId = new Map<number, Code[]>();

  constructor(face: FontFace, name: string, subset: boolean) {
    this.face = face;
    this.name = name;
    this.subset = subset;
    this.wholeCff = subset || face.variable ? undefined : face.tables.get('CFF ');
    this.#cids = this.wholeCff && readCids(this.wholeCff, face.glyphCount);
  }

  /** The id of a glyph with no outline and no width, which only a subset has room for. */
  get blank(): number | undefined {
    return this.subset ? this.face.glyphCount : undefined;
  }

  /** A glyph gets a code for each text that it stands for, where the font allows. Else the code's text differs. */
  codeFor({ id, text }: Glyph): Code {
    const known = this.#byGlyphId.get(id) ?? remember(this.#byGlyphId, id, (): Code[] => []);
    for (const code of known) if (code.text === text) return code;
    // Codes are held back for the glyphs that have none yet, since a whole font embeds them all.
    const reserved = this.subset ? LAST_CID / 2 : this.face.glyphCount - this.#byGlyphId.size;
    if (known[0] && (this.wholeCff || this.codes.length + reserved >= LAST_CID)) return known[0];
    const cid = this.wholeCff ? (this.#cids?.[id] ?? id) : this.codes.length + 1;
    const width = Math.round((this.face.advance(id) * 1000) / this.face.unitsPerEm);
    const code = { cid, hex: cid.toString(16).padStart(4, '0'), glyphId: id, width, text };
    known.push(code);
    this.codes.push(code);
    return code;
  }
}
