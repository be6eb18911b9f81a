// Finds a glyph's PNG in the CBLC and CBDT tables, or in sbix. This build of HarfBuzz doesn't say where one sits.
import type { ImageItem } from '../../display/list.js';
import { viewOf } from '../sfnt.js';
import type { FontFace } from '../types.js';

interface Picture {
  readonly png: Uint8Array;
  readonly pixelsPerEm: number;
  /** Of its bottom left corner, in pixels to the right of the origin and above it. */
  readonly left: number;
  readonly bottom: number;
}

const STRIKE_RECORD = 48;
/** The length of the metrics before the PNG, in each image format that has them there. */
const METRICS_LENGTHS = new Map([
  [17, 5],
  [18, 8],
]);

function recordsAt(start: number, count: number, length: number): number[] {
  return Array.from({ length: Math.min(count, 0xffff) }, (_, index) => start + index * length);
}

/** Where a glyph's image is in CBDT, from the index subtable at `subtable`. */
function imageOffset(index: DataView, subtable: number, place: number, glyphId: number): number | undefined {
  const format = index.getUint16(subtable);
  let offsets: number[] = [];
  if (format === 1) offsets = recordsAt(subtable + 8 + 4 * place, 2, 4).map((at) => index.getUint32(at));
  if (format === 3) offsets = recordsAt(subtable + 8 + 2 * place, 2, 2).map((at) => index.getUint16(at));
  if (format === 4) {
    const pair = recordsAt(subtable + 12, index.getUint32(subtable + 8), 4).find(
      (at) => index.getUint16(at) === glyphId,
    );
    if (pair) offsets = [index.getUint16(pair + 2), index.getUint16(pair + 6)];
  }
  const [start = 0, end = 0] = offsets;
  return end > start ? index.getUint32(subtable + 4) + start : undefined;
}

function* fromCbdt(cblc: Uint8Array, cbdt: Uint8Array, glyphId: number): Generator<Picture> {
  const [index, data] = [viewOf(cblc), viewOf(cbdt)];
  for (const strike of recordsAt(8, index.getUint32(4), STRIKE_RECORD)) {
    const list = index.getUint32(strike);
    const range = recordsAt(list, index.getUint32(strike + 8), 8).find(
      (at) => index.getUint16(at) <= glyphId && glyphId <= index.getUint16(at + 2),
    );
    if (range === undefined) continue;
    const subtable = list + index.getUint32(range + 4);
    const image = imageOffset(index, subtable, glyphId - index.getUint16(range), glyphId);
    const metrics = METRICS_LENGTHS.get(index.getUint16(subtable + 2));
    if (image === undefined || metrics === undefined) continue;
    const start = image + metrics + 4;
    yield {
      png: cbdt.subarray(start, start + data.getUint32(image + metrics)),
      pixelsPerEm: index.getUint8(strike + 45),
      left: data.getInt8(image + 2),
      bottom: data.getInt8(image + 3) - data.getUint8(image),
    };
  }
}

function* fromSbix(sbix: Uint8Array, glyphId: number): Generator<Picture> {
  const view = viewOf(sbix);
  for (const strike of recordsAt(8, view.getUint32(4), 4).map((at) => view.getUint32(at))) {
    const recordOf = (id: number) => {
      const [start, end] = recordsAt(strike + 4 + 4 * id, 2, 4).map((at) => strike + view.getUint32(at));
      return Buffer.from(sbix.subarray(start, end));
    };
    let record = recordOf(glyphId);
    if (record.toString('latin1', 4, 8) === 'dupe') record = recordOf(record.readUInt16BE(8));
    if (record.toString('latin1', 4, 8) !== 'png ') continue;
    const [left, bottom] = [record.readInt16BE(0), record.readInt16BE(2)];
    yield { png: record.subarray(8), pixelsPerEm: view.getUint16(strike), left, bottom };
  }
}

/** The glyph's largest picture, in font units with y running down. */
export function bitmapOf({ tables, unitsPerEm }: FontFace, glyphId: number): ImageItem | undefined {
  const [cblc, cbdt, sbix] = ['CBLC', 'CBDT', 'sbix'].map((tag) => tables.get(tag));
  try {
    const pictures = [...(cblc && cbdt ? fromCbdt(cblc, cbdt, glyphId) : sbix ? fromSbix(sbix, glyphId) : [])];
    const [best] = pictures.sort((first, second) => second.pixelsPerEm - first.pixelsPerEm);
    if (!best) return undefined;
    const [width, height] = [viewOf(best.png).getUint32(16), viewOf(best.png).getUint32(20)];
    const scale = unitsPerEm / best.pixelsPerEm;
    const rect = {
      x: best.left * scale,
      y: -(best.bottom + height) * scale,
      width: width * scale,
      height: height * scale,
    };
    return { kind: 'image', bitmap: { format: 'png', bytes: best.png, width, height }, rect };
  } catch (error) {
    // An offset that leads out of its table.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
