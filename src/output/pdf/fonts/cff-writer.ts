// Writes a CID-keyed CFF font (Adobe Technical Notes 5176 and 5177) from a face's outlines. This one way serves
// CFF, CFF2, variable and bitmap fonts, of which a PDF can hold only the first as it is.
import { boundingBox, embeddedOutline } from '../../../fonts/index.js';
import type { FontFace } from '../../../fonts/types.js';

const EM = 1000;
/** Coordinates are kept to 1/16 of a unit, so that the differences between them add up exactly. */
const STEPS = 16;
const PATH_OPERATORS = { M: 21, L: 5, C: 8 } as const;
const END_CHAR = 14;
const FIRST_OWN_STRING = 391;

/** The operators of a DICT. */
const FONT_BBOX = [5];
const CHARSET = [15];
const CHAR_STRINGS = [17];
const PRIVATE = [18];
const NOMINAL_WIDTH = [21];
const REGISTRY_ORDERING_SUPPLEMENT = [12, 30];
const CID_COUNT = [12, 34];
const FD_ARRAY = [12, 36];
const FD_SELECT = [12, 37];

function int16(value: number): number[] {
  return [(value >> 8) & 0xff, value & 0xff];
}

function int32(value: number): number[] {
  return [...int16(value >> 16), ...int16(value)];
}

function operand(value: number): number[] {
  if (!Number.isInteger(value)) return [255, ...int32(value * 0x10000)];
  if (Math.abs(value) <= 107) return [value + 139];
  if (Math.abs(value) <= 1131) return int16(Math.abs(value) - 108 + ((value > 0 ? 247 : 251) << 8));
  return [28, ...int16(value)];
}

function charString(face: FontFace, id: number): Uint8Array {
  const scale = EM / face.unitsPerEm;
  const bytes = operand(Math.round(face.advance(id) * scale));
  const pen = [0, 0];
  for (const [command, ...coordinates] of embeddedOutline(face, id)) {
    if (command === 'Z') continue;
    for (const [index, coordinate] of coordinates.entries()) {
      const axis = index % 2;
      const position = Math.round(coordinate * (axis ? -scale : scale) * STEPS) / STEPS;
      bytes.push(...operand(position - (pen[axis] ?? 0)));
      pen[axis] = position;
    }
    bytes.push(PATH_OPERATORS[command]);
  }
  return Uint8Array.from([...bytes, END_CHAR]);
}

function indexOf(items: readonly Uint8Array[]): Buffer {
  if (items.length === 0) return Buffer.alloc(2);
  const offsets = Buffer.alloc(4 * (items.length + 1));
  offsets.writeUInt32BE(1);
  for (const [index, item] of items.entries()) {
    offsets.writeUInt32BE(offsets.readUInt32BE(4 * index) + item.length, 4 * index + 4);
  }
  return Buffer.concat([Buffer.from([...int16(items.length), 4]), offsets, ...items]);
}

/** Every operand takes five bytes, so a DICT's length doesn't depend on the offsets in it. */
function dictOf(entries: readonly (readonly [operator: number[], operands: number[]])[]): Buffer {
  return Buffer.from(
    entries.flatMap(([operator, operands]) => [...operands.flatMap((value) => [29, ...int32(value)]), ...operator]),
  );
}

/** CID n is the nth of `glyphIds`, of which there are at least two. */
export function writeCff(face: FontFace, glyphIds: readonly number[], name: string): Uint8Array {
  const count = glyphIds.length;
  const opening = (charset: number, fdSelect: number, charStrings: number, fdArray: number) =>
    Buffer.concat([
      Buffer.from([1, 0, 4, 4]),
      indexOf([Buffer.from(name)]),
      indexOf([
        dictOf([
          [REGISTRY_ORDERING_SUPPLEMENT, [FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0]],
          [FONT_BBOX, boundingBox(face)],
          [CID_COUNT, [count]],
          [CHARSET, [charset]],
          [FD_SELECT, [fdSelect]],
          [CHAR_STRINGS, [charStrings]],
          [FD_ARRAY, [fdArray]],
        ]),
      ]),
      indexOf([Buffer.from('Adobe'), Buffer.from('Identity')]),
      indexOf([]),
    ]);
  // One range each: the CIDs count up from 1, and all glyphs use the first font DICT.
  const charset = Buffer.from([2, ...int16(1), ...int16(count - 2)]);
  const fdSelect = Buffer.from([3, ...int16(1), ...int16(0), 0, ...int16(count)]);
  const charStrings = indexOf(glyphIds.map((id) => charString(face, id)));
  const privateDict = dictOf([[NOMINAL_WIDTH, [0]]]);

  const charsetAt = opening(0, 0, 0, 0).length;
  const fdSelectAt = charsetAt + charset.length;
  const charStringsAt = fdSelectAt + fdSelect.length;
  const privateAt = charStringsAt + charStrings.length;
  const fdArray = indexOf([dictOf([[PRIVATE, [privateDict.length, privateAt]]])]);
  const start = opening(charsetAt, fdSelectAt, charStringsAt, privateAt + privateDict.length);
  return Buffer.concat([start, charset, fdSelect, charStrings, privateDict, fdArray]);
}
