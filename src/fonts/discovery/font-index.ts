// Describes font files, reading only those that have changed since the last run.
import { readCache, stampOf, writeCache } from './cache-file.js';
import { describeFaces, type FaceDescription, readSparsely } from './describe.js';

/** Each has an index of its own, so that a run parses only what it searches. */
export type Origin = 'given' | 'system' | 'tex';

export interface FontFile {
  readonly path: string;
  /** Gives the unpacked bytes of a WOFF file. */
  readonly read?: () => Uint8Array | undefined;
}

interface IndexEntry {
  readonly stamp: string;
  /** Empty for a broken file, which is then not tried again. */
  readonly faces: readonly FaceDescription[];
}

/** Undefined if the system refuses the file, which it may not do next time. */
function describeFile({ path, read }: FontFile, origin: Origin): FaceDescription[] | undefined {
  try {
    const bytes = read?.() ?? readSparsely(path);
    // TeX's thousands of fonts are found by name only.
    return describeFaces(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), origin !== 'tex');
  } catch (error) {
    return (error as NodeJS.ErrnoException).syscall ? undefined : [];
  }
}

export function indexFiles(files: readonly FontFile[], origin: Origin): [FontFile, readonly FaceDescription[]][] {
  if (files.length === 0) return [];
  const entries = new Map(readCache<[string, IndexEntry][]>(origin));
  let changed = false;
  const described = files.map((file): [FontFile, readonly FaceDescription[]] => {
    const stamp = stampOf(file.path);
    if (stamp === undefined) return [file, []];
    const known = entries.get(file.path);
    if (known?.stamp === stamp) return [file, known.faces];
    const faces = describeFile(file, origin);
    if (!faces) return [file, []];
    entries.set(file.path, { stamp, faces });
    changed = true;
    return [file, faces];
  });
  if (changed) {
    // Other runs' files stay for as long as they exist.
    const current = [...entries].filter(([path, { stamp }]) => stampOf(path) === stamp);
    writeCache(origin, current);
  }
  return described;
}
