// The files and folders that the user names.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { TabfigError } from '../../base/diagnostics.js';
import { containerOf, unpack } from '../sfnt.js';
import { stampOf } from './cache-file.js';
import { readSparsely } from './describe.js';
import { isFolder, listFiles } from './folders.js';
import type { FontFile } from './font-index.js';

const HINT = 'Give a .ttf, .otf, .ttc, .woff or .woff2 file, or a folder of them.';

function notAFont(path: string, cause: unknown): TabfigError {
  const code = (cause as NodeJS.ErrnoException).code;
  const message = code === 'EACCES' ? `No permission to read the font ${path}` : `${path} is not a usable font`;
  return new TabfigError('bad-font', message, { hint: HINT, cause });
}

interface GivenFile {
  readonly path: string;
  readonly packed: boolean;
  /** As the user wrote it, unless it was found in a folder. Only a file that was named must be sound. */
  readonly named?: string;
}

function checkFile(named: string): GivenFile {
  try {
    return { path: resolve(named), packed: containerOf(readSparsely(named)) === 'woff', named };
  } catch (cause) {
    throw notAFont(named, cause);
  }
}

export class GivenFonts {
  readonly #entries: readonly (GivenFile | string)[];
  readonly #unpacked = new Map<string, Uint8Array>();
  #listed: readonly GivenFile[] | undefined;
  #unpacking: Promise<void> | undefined;

  /** Throws a TabfigError for a path that doesn't exist or isn't a font. */
  constructor(paths: readonly string[]) {
    this.#entries = paths.map((path) => {
      if (stampOf(path) !== undefined) return isFolder(path) ? resolve(path) : checkFile(path);
      const hint = `${HINT} To choose an installed font by name, use --font-family.`;
      throw new TabfigError('font-not-found', `No such font file or folder: ${path}`, { hint });
    });
  }

  #list(): readonly GivenFile[] {
    this.#listed ??= this.#entries.flatMap((entry) =>
      typeof entry === 'string'
        ? listFiles([entry], /\.([ot]t[fc]|woff2?)$/i).map((path) => ({ path, packed: /\.woff2?$/i.test(path) }))
        : entry,
    );
    return this.#listed;
  }

  /** Unpacking WOFF is asynchronous, so it can't wait until a glyph needs the font. */
  unpack(): Promise<void> {
    this.#unpacking ??= this.#unpackAll();
    return this.#unpacking;
  }

  async #unpackAll(): Promise<void> {
    for (const { path, named } of this.#list().filter((file) => file.packed)) {
      try {
        this.#unpacked.set(path, await unpack(readFileSync(path)));
      } catch (cause) {
        if (named) throw notAFont(named, cause);
      }
    }
  }

  files(): FontFile[] {
    return this.#list().map(({ path }) => ({ path, read: () => this.#unpacked.get(path) }));
  }
}
