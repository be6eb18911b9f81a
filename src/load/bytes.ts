import { createReadStream, readFileSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { TabfigError } from '../base/diagnostics.js';
import { checkLimit } from '../base/limits.js';
import { errorCode, reasonOf } from '../base/system-error.js';

export type ByteLimit = 'inputBytes' | 'resourceBytes';

export async function readAll(
  chunks: AsyncIterable<Uint8Array | string>,
  limit: ByteLimit,
  onChunk?: () => void,
): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    const part = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
    size += part.length;
    checkLimit(limit, size);
    parts.push(part);
    onChunk?.();
  }
  return Buffer.concat(parts);
}

/** Says what failed, before the reason that an error gives. */
export function failure(what: string, error: unknown): TabfigError {
  const { code, hint } =
    error instanceof TabfigError
      ? error
      : ['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')
        ? { code: 'not-found', hint: 'Check the name, and the folder that it is relative to.' }
        : { code: 'read-failed', hint: undefined };
  return new TabfigError(code, `${what}: ${reasonOf(error)}`, { hint, cause: error });
}

/** Reading at once is quicker than a round trip through the thread pool, and never runs out of descriptors. */
export function readOrdinaryFile(path: string, stats: Stats, limit: ByteLimit): Buffer {
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not an ordinary file');
  checkLimit(limit, stats.size);
  return readFileSync(path);
}

/** A file that the user named, which may be a pipe. */
export async function readNamedFile(path: string): Promise<Buffer> {
  try {
    const stats = statSync(path);
    if (stats.isFile()) return readOrdinaryFile(path, stats, 'inputBytes');
    if (!stats.isDirectory()) return await readAll(createReadStream(path), 'inputBytes');
    throw new TabfigError('is-folder', 'it is a folder', { hint: `Name the files in it: ${join(path, '*.html')}` });
  } catch (error) {
    throw failure(`can't read ${path}`, error);
  }
}
