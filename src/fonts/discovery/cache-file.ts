// JSON files in the user's cache folder. They only save time, so no failure to read or write one is an error.
import { mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';

/** Raise it whenever what is stored changes its shape or its meaning. */
const VERSION = 2;

function cacheFolder(): string {
  const { TABFIG_CACHE_DIR, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (TABFIG_CACHE_DIR) return TABFIG_CACHE_DIR;
  if (XDG_CACHE_HOME) return join(XDG_CACHE_HOME, 'tabfig');
  if (process.platform === 'win32') return join(LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'), 'tabfig', 'Cache');
  return join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'tabfig');
}

function pathOf(name: string): string {
  return join(cacheFolder(), `fonts-v${VERSION}`, `${name}.json`);
}

/** A file opens with the checksum of the rest, so whatever is read back has the shape that was written. */
function headerFor(json: string | Uint8Array): string {
  return `["${crc32(json).toString(16).padStart(8, '0')}",`;
}

export function readCache<Value>(name: string): Value | undefined {
  try {
    const bytes = readFileSync(pathOf(name));
    const json = bytes.subarray(headerFor('').length, -1);
    return bytes.indexOf(headerFor(json)) === 0 ? JSON.parse(json.toString()) : undefined;
  } catch {
    return undefined;
  }
}

export function writeCache(name: string, value: unknown): void {
  try {
    const path = pathOf(name);
    const temporary = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    const json = JSON.stringify(value);
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, `${headerFor(json)}${json}]`);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  } catch {
    // The next run does the work again.
  }
}

/** Changes when the file does. Undefined if it can't be reached. */
export function stampOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && `${stats.size} ${stats.mtimeMs}`;
  } catch {
    return undefined;
  }
}

/** Computes a value again only when its stamp has changed since the last run. */
export function remember<Value>(name: string, stamp: string, compute: () => Value): Value {
  const cached = readCache<{ stamp: string; value: Value }>(name);
  if (cached?.stamp === stamp) return cached.value;
  const value = compute();
  writeCache(name, { stamp, value });
  return value;
}
