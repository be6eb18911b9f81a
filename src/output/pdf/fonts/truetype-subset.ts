// Copies the used glyphs of a TrueType font. Loading a general subsetter would take longer than the rest of the PDF.
import { fieldOf, paddedLength, viewOf } from '../../../fonts/index.js';
import type { FontFace } from '../../../fonts/types.js';

/** Some Chinese fonts assemble their glyphs in their hinting programs, so those must stay. */
const HINTING_TABLES = ['cvt ', 'fpgm', 'prep'];

const WORD_ARGUMENTS = 0x1;
const ONE_SCALE = 0x8;
const MORE_COMPONENTS = 0x20;
const TWO_SCALES = 0x40;
const FULL_MATRIX = 0x80;

/** Gives a padded copy of any glyph's data. */
function glyphCopier({ tables }: FontFace): (id: number) => Buffer {
  const loca = viewOf(tables.get('loca') ?? new Uint8Array());
  const glyf = tables.get('glyf') ?? new Uint8Array();
  const long = fieldOf(tables, 'head', 50) !== 0;
  const offset = (index: number) => (long ? loca.getUint32(4 * index) : 2 * loca.getUint16(2 * index));
  return (id) => {
    if ((id + 2) * (long ? 4 : 2) > loca.byteLength) return Buffer.alloc(0);
    const data = glyf.subarray(offset(id), offset(id + 1));
    return Buffer.concat([data], paddedLength(data.length));
  };
}

/** Changes the glyph ids in a composite glyph. */
function renumberComponents(glyph: Buffer, renumber: (id: number) => number): void {
  let more = glyph.length >= 10 && glyph.readInt16BE(0) < 0;
  for (let offset = 10; more && offset + 4 <= glyph.length; ) {
    const flags = glyph.readUInt16BE(offset);
    glyph.writeUInt16BE(renumber(glyph.readUInt16BE(offset + 2)), offset + 2);
    offset += flags & WORD_ARGUMENTS ? 8 : 6;
    offset += flags & ONE_SCALE ? 2 : flags & TWO_SCALES ? 4 : flags & FULL_MATRIX ? 8 : 0;
    more = (flags & MORE_COMPONENTS) !== 0;
  }
}

function leftBearing({ tables }: FontFace, id: number): number {
  const fullEntries = fieldOf(tables, 'hhea', 34) & 0xffff;
  return fieldOf(tables, 'hmtx', id < fullEntries ? 4 * id + 2 : 4 * fullEntries + 2 * (id - fullEntries));
}

function withField({ tables }: FontFace, tag: string, offset: number, value: number): Buffer {
  const original = tables.get(tag) ?? new Uint8Array();
  const table = Buffer.concat([original], Math.max(original.length, offset + 2));
  table.writeUInt16BE(value, offset);
  return table;
}

/** The tables of a font whose first glyphs are `glyphIds`, in that order; their components follow. */
export function subsetTrueType(face: FontFace, glyphIds: readonly number[]): Map<string, Uint8Array> {
  const ids = [...glyphIds];
  const newIds = new Map(ids.map((id, index) => [id, index]));
  const renumber = (id: number) => {
    if (!newIds.has(id)) newIds.set(id, ids.push(id) - 1);
    return newIds.get(id) ?? 0;
  };
  const copyOf = glyphCopier(face);
  const glyphs: Buffer[] = [];
  // The list grows as components are met.
  for (const id of ids) {
    const glyph = copyOf(id);
    renumberComponents(glyph, renumber);
    glyphs.push(glyph);
  }
  const loca = Buffer.alloc(4 * (ids.length + 1));
  const hmtx = Buffer.alloc(4 * ids.length);
  for (const [index, id] of ids.entries()) {
    loca.writeUInt32BE(loca.readUInt32BE(4 * index) + (glyphs[index]?.length ?? 0), 4 * index + 4);
    hmtx.writeUInt16BE(face.advance(id) & 0xffff, 4 * index);
    hmtx.writeInt16BE(leftBearing(face, id), 4 * index + 2);
  }
  return new Map([
    ...[...face.tables].filter(([tag]) => HINTING_TABLES.includes(tag)),
    ['head', withField(face, 'head', 50, 1)],
    ['hhea', withField(face, 'hhea', 34, ids.length)],
    ['maxp', withField(face, 'maxp', 4, ids.length)],
    // Viewers reject an empty table, which a font used only for spaces would have.
    ['glyf', Buffer.concat([...glyphs, Buffer.alloc(4)])],
    ['loca', loca],
    ['hmtx', hmtx],
  ]);
}
