import { readFileSync } from 'node:fs';
import { type FaceSource, nameKey, type Range } from '../matching.js';
import { lazyTypeface, type Typeface } from '../typeface.js';
import { isCovered } from './coverage.js';
import type { FaceDescription } from './describe.js';
import { type FontFile, indexFiles, type Origin } from './font-index.js';

export class IndexedFace implements FaceSource {
  readonly path: string;
  readonly description: FaceDescription;
  readonly family: string;
  readonly styleName: string;
  readonly weight: Range;
  readonly stretch: Range;
  readonly italic: boolean;
  readonly open: () => Typeface | undefined;
  readonly #coverage: FaceDescription['coverage'];

  /** `siblings` are all the faces of the file. */
  constructor(file: FontFile, description: FaceDescription, siblings: readonly FaceDescription[]) {
    const { coverage } = description;
    this.#coverage = typeof coverage === 'number' ? siblings[coverage]?.coverage : coverage;
    this.path = file.path;
    this.description = description;
    this.family = description.families[0] ?? '';
    this.styleName = description.styleName;
    this.weight = description.weight;
    this.stretch = description.stretch;
    this.italic = description.italic;
    this.open = lazyTypeface(() => file.read?.() ?? readFileSync(file.path), description.index);
  }

  mayCover(codePoint: number): boolean {
    return typeof this.#coverage !== 'string' || isCovered(this.#coverage, codePoint);
  }
}

/**
 * Orders faces that CSS can't tell apart. Latin Modern has "5 Regular" to "17 Regular" in one family, and 10 is the
 * design for body text; elsewhere the shorter name is the plainer cut ("Regular" before "Caption Regular").
 */
function oddness({ styleName }: IndexedFace): number {
  const designSize = Number(/^\d+\b/.exec(styleName)?.[0] ?? 10);
  return Math.abs(designSize - 10) * 1000 + styleName.replace(/Regular|Roman|Book/, '').length;
}

/** The fonts of one origin. Nothing is read until the first question. */
export class FontSet {
  readonly origin: Origin;
  readonly #listFiles: () => readonly FontFile[];
  #faces: readonly IndexedFace[] | undefined;
  #families: Map<string, IndexedFace[]> | undefined;

  constructor(origin: Origin, listFiles: () => readonly FontFile[]) {
    this.origin = origin;
    this.#listFiles = listFiles;
  }

  get faces(): readonly IndexedFace[] {
    this.#faces ??= indexFiles(this.#listFiles(), this.origin).flatMap(([file, descriptions]) =>
      descriptions.map((description) => new IndexedFace(file, description, descriptions)),
    );
    return this.#faces;
  }

  family(name: string): IndexedFace[] | undefined {
    this.#families ??= this.#groupByFamily();
    return this.#families.get(nameKey(name))?.toSorted((first, second) => oddness(first) - oddness(second));
  }

  /** By full or PostScript name, as `local()` asks. */
  face(name: string): IndexedFace | undefined {
    const key = nameKey(name);
    return this.faces.find(({ description }) =>
      [description.fullName, description.postscriptName].some((known) => nameKey(known) === key),
    );
  }

  #groupByFamily(): Map<string, IndexedFace[]> {
    const families = new Map<string, IndexedFace[]>();
    for (const face of this.faces) {
      for (const key of new Set(face.description.families.map(nameKey))) {
        const faces = families.get(key);
        if (faces) faces.push(face);
        else families.set(key, [face]);
      }
    }
    return families;
  }
}
