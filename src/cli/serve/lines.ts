import { LIMITS } from '../../base/limits.js';

const LINE_FEED = 0x0a;
const SPACES = new Set([0x09, 0x0d, 0x20]);

/** A line's bytes, or undefined for one that was too long to keep. */
export type Line = Uint8Array | undefined;

/** The lines that aren't blank. Node's readline has no limit, hides bad UTF-8, and in some versions splits at U+2028. */
export async function* readLines(
  stream: AsyncIterable<Uint8Array>,
  longest: number = LIMITS.inputBytes,
): AsyncGenerator<Line> {
  let parts: Uint8Array[] = [];
  let length = 0;
  const keep = (part: Uint8Array) => {
    length += part.length;
    if (length > longest) parts = [];
    else parts.push(part);
  };
  const finish = (): Line[] => {
    const line = length > longest ? undefined : Buffer.concat(parts);
    parts = [];
    length = 0;
    return line?.every((byte) => SPACES.has(byte)) ? [] : [line];
  };
  for await (const chunk of stream) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      keep(chunk.subarray(start, end));
      yield* finish();
      start = end + 1;
    }
    keep(chunk.subarray(start));
  }
  yield* finish();
}
