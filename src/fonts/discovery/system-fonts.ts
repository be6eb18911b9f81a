// The system's fonts. Style sheets name many that a machine doesn't have, so a short list of names is kept beside the
// index. It rules a name out from the times of the folders alone, where the index checks every file.
import { nameKey } from '../matching.js';
import { readCache, stampOf, writeCache } from './cache-file.js';
import { INSTALLED_FONT, listFiles, systemFolders } from './folders.js';
import { FontSet } from './font-set.js';

const NAME_LIST = 'system-names';

/** The stamp is empty for a path that is absent. */
type Watched = readonly [path: string, stamp: string];

interface NameList {
  readonly roots: string;
  /** The list holds for as long as each of these keeps its stamp. */
  readonly watched: readonly Watched[];
  readonly keys: readonly string[];
}

function watch(path: string): Watched {
  return [path, stampOf(path) ?? ''];
}

export class SystemFonts {
  readonly set = new FontSet('system', () => this.#list());
  readonly #roots: () => string[];
  readonly #watched: Watched[] = [];
  #files: readonly string[] = [];
  #keys: ReadonlySet<string> | undefined;

  constructor(wanted: boolean) {
    let roots = wanted ? undefined : ([] as string[]);
    this.#roots = () => (roots ??= systemFolders());
  }

  /** Blind to one change only: a file that was overwritten in place with a font of another family. */
  mayHave(name: string): boolean {
    if (this.#roots().length === 0) return false;
    this.#keys ??= new Set((this.#savedNames() ?? this.#saveNames()).keys);
    return this.#keys.has(nameKey(name));
  }

  #list(): { path: string }[] {
    this.#files = listFiles(this.#roots(), INSTALLED_FONT, (folder) => this.#watched.push(watch(folder)));
    return this.#files.map((path) => ({ path }));
  }

  #savedNames(): NameList | undefined {
    const list = readCache<NameList>(NAME_LIST);
    const unchanged = ([path, stamp]: Watched) => watch(path)[1] === stamp;
    return list?.roots === this.#roots().join('\n') && list.watched.every(unchanged) ? list : undefined;
  }

  #saveNames(): NameList {
    const { faces } = this.set;
    const sound = new Set(faces.map((face) => face.path));
    // A file that seems broken may still be on its way.
    const watched = [...this.#watched, ...this.#files.filter((path) => !sound.has(path)).map(watch)];
    const keys = [...new Set(faces.flatMap((face) => face.description.families.map(nameKey)))];
    const list = { roots: this.#roots().join('\n'), watched, keys };
    writeCache(NAME_LIST, list);
    return list;
  }
}
