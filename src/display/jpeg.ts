/** A part of a JPEG file's header. `bytes` is all of it, and `data` what follows its marker and length. */
export interface JpegSegment {
  readonly marker: number;
  readonly bytes: Buffer;
  readonly data: Buffer;
}

const START_OF_SCAN = 0xda;

/** The segments that come before the pixels, and the rest of the file. */
export function splitJpeg(file: Uint8Array): { segments: JpegSegment[]; rest: Buffer } {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const segments: JpegSegment[] = [];
  let start = 2;
  while (start + 4 <= bytes.length) {
    const marker = bytes.readUInt8(start + 1);
    // Decoders skip padding and stray bytes between segments.
    if (bytes[start] !== 0xff || marker === 0xff || marker === 0) {
      start++;
      continue;
    }
    if (marker === START_OF_SCAN) break;
    const end = start + 2 + bytes.readUInt16BE(start + 2);
    segments.push({ marker, bytes: bytes.subarray(start, end), data: bytes.subarray(start + 4, end) });
    start = end;
  }
  return { segments, rest: bytes.subarray(start) };
}

/** The segment that gives the precision, size and number of components. Its marker tells the coding. */
export function frameHeader(segments: readonly JpegSegment[]): JpegSegment | undefined {
  return segments.find(({ marker }) => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker));
}

/** The data of the application segments that start with this label. */
export function labelled(segments: readonly JpegSegment[], label: string): Buffer[] {
  const found = segments.filter(({ marker, data }) => marker >> 4 === 0xe && data.indexOf(label, 0, 'latin1') === 0);
  return found.map(({ data }) => data.subarray(label.length));
}
