// Reads which CID each glyph of a CFF font has (Adobe Technical Note 5176).

const CHARSET = 15;
const ESCAPE = 12;
const REGISTRY_ORDERING_SUPPLEMENT = (ESCAPE << 8) | 30;

/** Where an item of the INDEX at `start` begins; with the count, where the INDEX ends. */
function itemOffset(cff: Buffer, start: number, item: number): number {
  const size = cff.readUInt8(start + 2);
  const data = start + 2 + (cff.readUInt16BE(start) + 1) * size;
  return data + cff.readUIntBE(start + 3 + item * size, size);
}

/** Each operator's last integer operand. */
function readDict(dict: Buffer): Map<number, number> {
  const entries = new Map<number, number>();
  let operand = 0;
  for (let at = 0; at < dict.length; ) {
    const byte = dict.readUInt8(at++);
    if (byte <= 21) {
      entries.set(byte === ESCAPE ? (ESCAPE << 8) | dict.readUInt8(at++) : byte, operand);
    } else if (byte === 28 || byte === 29) {
      const length = byte === 28 ? 2 : 4;
      operand = dict.readIntBE(at, length);
      at += length;
    } else if (byte === 30) {
      while ((dict.readUInt8(at++) & 0xf) !== 0xf);
    } else if (byte <= 246) {
      operand = byte - 139;
    } else {
      const magnitude = ((byte - 247) % 4) * 256 + dict.readUInt8(at++) + 108;
      operand = byte <= 250 ? magnitude : -magnitude;
    }
  }
  return entries;
}

/** By glyph id. Undefined if the font isn't CID-keyed, when a PDF takes glyph ids for CIDs. */
export function readCids(table: Uint8Array, glyphCount: number): number[] | undefined {
  const cff = Buffer.from(table.buffer, table.byteOffset, table.length);
  const names = cff.readUInt8(2);
  const dicts = itemOffset(cff, names, cff.readUInt16BE(names));
  const top = readDict(cff.subarray(itemOffset(cff, dicts, 0), itemOffset(cff, dicts, 1)));
  const charset = top.get(CHARSET) ?? 0;
  if (!top.has(REGISTRY_ORDERING_SUPPLEMENT) || charset <= 2) return undefined;
  // The format's number is also the length of each range's count.
  const format = cff.readUInt8(charset);
  const cids = [0];
  for (let at = charset + 1; cids.length < glyphCount; at += 2 + format) {
    const more = format === 0 ? 0 : cff.readUIntBE(at + 2, format);
    for (let step = 0; step <= more; step++) cids.push(cff.readUInt16BE(at) + step);
  }
  return cids;
}
