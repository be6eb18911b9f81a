// All the fonts that a library knows of, and the order in which they answer to a name.
import {
  BUILT_IN_FAMILIES,
  type BuiltInFace,
  builtInFamily,
  GENERIC_FAMILIES,
  STAND_INS,
  standInFor,
} from './built-in.js';
import { INSTALLED_FONT, listFiles, texFolders } from './discovery/folders.js';
import type { Origin } from './discovery/font-index.js';
import { FontSet, type IndexedFace } from './discovery/font-set.js';
import { GivenFonts } from './discovery/given-fonts.js';
import { SystemFonts } from './discovery/system-fonts.js';
import { chooseFallback } from './fallback-choice.js';
import { type FaceSource, nameKey } from './matching.js';

export interface FontOptions {
  /** Font files, or folders of them. */
  readonly fonts?: readonly string[];
  /** False leaves out the fonts of the system and of TeX. */
  readonly systemFonts?: boolean;
}

export interface Family {
  readonly name: string;
  readonly origin: Origin | 'built-in';
  readonly faces: readonly (IndexedFace | BuiltInFace)[];
}

/** What papers call a typeface, and the family that is its OpenType edition in TeX. */
const TEX_EDITIONS: readonly (readonly [key: RegExp, family: string])[] = [
  [/^(computermodern|cmu)sans|^cmss/, 'Latin Modern Sans'],
  [/^(computermodern|cmuserif|cmr\d*$|lmodern)/, 'Latin Modern Roman'],
  [/^palatino/, 'TeX Gyre Pagella'],
];

function familyIn(set: FontSet, name: string): Family | undefined {
  const faces = set.family(name);
  const spelling = faces?.[0]?.description.families.find((known) => nameKey(known) === nameKey(name));
  return faces && { name: spelling ?? name, origin: set.origin, faces };
}

export class Catalog {
  readonly #givenFonts: GivenFonts;
  readonly #given: FontSet;
  readonly #systemFonts: SystemFonts;
  readonly #system: FontSet;
  readonly #tex: FontSet;

  constructor({ fonts = [], systemFonts = true }: FontOptions) {
    this.#givenFonts = new GivenFonts(fonts);
    this.#given = new FontSet('given', () => this.#givenFonts.files());
    this.#systemFonts = new SystemFonts(systemFonts);
    this.#system = this.#systemFonts.set;
    const texFiles = () => listFiles(systemFonts ? texFolders() : [], INSTALLED_FONT).map((path) => ({ path }));
    this.#tex = new FontSet('tex', texFiles);
  }

  /** Must have resolved before a face is opened. */
  prepare(): Promise<void> {
    return this.#givenFonts.unpack();
  }

  /** A search that is not `thorough` leaves TeX's fonts out, and trusts the saved list of the system's names. */
  family(name: string, thorough: boolean): Family | undefined {
    const given = familyIn(this.#given, name);
    if (given) return given;
    const builtIn = builtInFamily(name);
    const system = !builtIn && (thorough || this.#systemFonts.mayHave(name)) && familyIn(this.#system, name);
    if (system) return system;
    const own = builtIn ?? standInFor(name);
    if (own) return { ...own, origin: 'built-in' };
    return thorough ? familyIn(this.#tex, name) : undefined;
  }

  /** The family that a name means as the user's first choice. It may be a generic one, such as `serif`. */
  resolve(name: string): Family | undefined {
    const generic = Object.entries(GENERIC_FAMILIES).find(([keyword]) => keyword === name.toLowerCase())?.[1];
    return generic ? { ...generic, origin: 'built-in' } : this.family(name, true);
  }

  /** The face that `local(name)` means. */
  face(name: string): FaceSource | undefined {
    const key = nameKey(name).replace('-', '');
    const named = (family: string, face: BuiltInFace) =>
      [face.styleName, face.styleName.replace('Regular', '')].some((style) => nameKey(family + style) === key);
    const builtIns = [...BUILT_IN_FAMILIES.map((family) => [family.name, family] as const), ...STAND_INS];
    return (
      this.#given.face(name) ??
      this.#system.face(name) ??
      builtIns.flatMap(([family, { faces }]) => faces.filter((face) => named(family, face)))[0]
    );
  }

  /** One family from the user's fonts, then one from the system's, that has all the characters. */
  *fallbacks(codePoints: readonly number[], color: boolean, language: string): Generator<readonly FaceSource[]> {
    for (const set of [this.#given, this.#system]) {
      let faces = set.faces.filter(
        (face) => face.description.color === color && codePoints.every((codePoint) => face.mayCover(codePoint)),
      );
      while (faces.length > 0) {
        const family = chooseFallback(faces, codePoints[0] ?? 0, language);
        yield family;
        faces = faces.filter((face) => !family.includes(face));
      }
    }
  }

  /** Every family under its main name, sorted. */
  families(): Family[] {
    const indexed = [this.#given, this.#system, this.#tex].flatMap((set) => set.faces.map((face) => face.family));
    const names = new Map([...BUILT_IN_FAMILIES.map(({ name }) => name), ...indexed].map((n) => [nameKey(n), n]));
    return [...names]
      .sort(([first], [second]) => (first < second ? -1 : 1))
      .flatMap(([key, name]) => (key && !key.startsWith('.') && this.family(name, true)) || []);
  }

  /** Up to five known names that the user may have meant. */
  similarFamilies(name: string): string[] {
    const wanted = nameKey(name);
    const edition = TEX_EDITIONS.find(([key]) => key.test(wanted))?.[1];
    if (edition && this.resolve(edition)) return [edition];
    return [...new Set([...this.families().map((family) => family.name), ...STAND_INS.keys()])]
      .map((known) => ({ known, distance: nameDistance(wanted, nameKey(known)) }))
      .filter(({ distance }) => distance <= Math.max(1, wanted.length / 3))
      .sort((first, second) => first.distance - second.distance)
      .slice(0, 5)
      .map(({ known }) => known);
  }
}

/** Edits (a swap counts as one) to turn one name into the other; a name that holds the other is close too. */
function nameDistance(wanted: string, known: string): number {
  const [shorter, longer] = wanted.length < known.length ? [wanted, known] : [known, wanted];
  if (shorter.length >= 3 && longer.includes(shorter)) return 1 - shorter.length / longer.length;
  const rows = [Array.from({ length: known.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number) => rows[row]?.[column] ?? Infinity;
  for (let i = 1; i <= wanted.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= known.length; j++) {
      const swapped = wanted[i - 1] === known[j - 2] && wanted[i - 2] === known[j - 1];
      const replace = at(i - 1, j - 1) + Number(wanted[i - 1] !== known[j - 1]);
      row.push(Math.min(at(i - 1, j) + 1, at(i, j - 1) + 1, replace, swapped ? at(i - 2, j - 2) + 1 : Infinity));
    }
  }
  return at(wanted.length, known.length);
}
