// PNG and SVG take a file a page. Each ends in a stamp with its page number and a checksum, by which a later,
// shorter run knows the pages that it may remove: never someone else's file, an edited one, or another figure's.
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { crc32 } from 'node:zlib';

export type PageFormat = 'png' | 'svg';

const STAMP = /page (\d+) of (\d+), [\da-f]{8}/;
/** A PNG ends with an empty IEND chunk, which has to stay last. */
const TRAILER_BYTES: Record<PageFormat, number> = { png: 12, svg: 0 };

export function pagePath(stem: string, format: PageFormat, number: number, count: number): string {
  return count === 1 ? `${stem}.${format}` : `${stem}_${number}.${format}`;
}

function pngTextChunk(keyword: string, text: string): Buffer {
  const chunk = Buffer.from(`....tEXt${keyword}\0${text}....`, 'latin1');
  chunk.writeUInt32BE(chunk.length - 12, 0);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}

function stampFor(body: Uint8Array, format: PageFormat, number: number, count: number): Buffer {
  const text = `page ${number} of ${count}, ${crc32(body).toString(16).padStart(8, '0')}`;
  return format === 'png' ? pngTextChunk('tabfig', text) : Buffer.from(`<!-- tabfig: ${text} -->\n`);
}

export function stampPage(bytes: Uint8Array, format: PageFormat, number: number, count: number): Uint8Array {
  const body = bytes.subarray(0, bytes.length - TRAILER_BYTES[format]);
  return Buffer.concat([body, stampFor(body, format, number, count), bytes.subarray(body.length)]);
}

function readPlainFile(path: string): Buffer | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ? readFileSync(path) : undefined;
  } catch {
    // What can't be read isn't known to be ours.
    return undefined;
  }
}

/** Whether tabfig wrote this file as a page of this stem, and it is unchanged. */
function isOwnPage(path: string, stem: string, format: PageFormat): boolean {
  const bytes = readPlainFile(path);
  const match = bytes && STAMP.exec(bytes.subarray(-80).toString('latin1'));
  if (!bytes || !match) return false;
  const [number, count] = [Number(match[1]), Number(match[2])];
  const end = bytes.length - TRAILER_BYTES[format];
  const start = end - stampFor(Buffer.alloc(0), format, number, count).length;
  const unchanged = stampFor(bytes.subarray(0, start), format, number, count).equals(bytes.subarray(start, end));
  return unchanged && pagePath(stem, format, number, count) === path;
}

/** The page files of an earlier run that a run with `count` pages won't replace. */
export function stalePages(stem: string, format: PageFormat, count: number): string[] {
  const candidates = count === 1 ? [] : [`${stem}.${format}`];
  for (const name of siblings(stem)) {
    const number = Number(/^_(\d+)\./.exec(name)?.[1]);
    if (name === `_${number}.${format}` && (count === 1 || number > count)) candidates.push(stem + name);
  }
  return candidates.filter((path) => isOwnPage(path, stem, format));
}

/** What follows the stem in the name of each file that starts with it. */
function siblings(stem: string): string[] {
  const start = basename(stem);
  try {
    return readdirSync(dirname(stem)).flatMap((name) => (name.startsWith(start) ? name.slice(start.length) : []));
  } catch {
    // A folder that is yet to be made has no old pages, and writing reports any other trouble.
    return [];
  }
}
