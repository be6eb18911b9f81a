// Finds the face for each grapheme: in the request's families, then the built-in fonts, then any that is installed.
import { BoundedCache } from '../base/bounded-cache.js';
import { TabfigError } from '../base/diagnostics.js';
import { DEFAULT_FAMILY, FALLBACK_FAMILIES, GENERIC_FAMILIES } from './built-in.js';
import type { Catalog } from './catalog.js';
import { isPlain, presentationOf, SPACE, substituteFor, visibleCodePoints } from './characters.js';
import { bestFaces, type FaceSource, nameKey } from './matching.js';
import { SizedFace } from './sized-face.js';
import type { FontFamily, FontRequest } from './types.js';

/** A conversion's `@font-face` families by name key. One whose fonts didn't load is absent, and is sought among the installed. */
export type WebFamilies = ReadonlyMap<string, readonly FaceSource[]>;

/** A list that has named a font of Windows or macOS is after the system's look, which TeX's fonts don't have. */
const PLATFORM_FONT =
  /^(-|ui-|BlinkMac|Apple|SF ?(Pro|Mono)|Segoe|Helvetica|Arial|(Times|Courier)( New.*)?$|Calibri|Cambria|Aptos|Consolas|Menlo|Monaco|Verdana|Tahoma|Georgia|Trebuchet|Lucida (Grande|Console))/i;

/** The installed faces that a place in a family list stands for. */
export function installedFaces(
  catalog: Catalog,
  families: readonly FontFamily[],
  position: number,
): readonly FaceSource[] {
  const family = families[position];
  if (!family) return [];
  if ('generic' in family) return GENERIC_FAMILIES[family.generic]?.faces ?? [];
  // Most lists hold names that aren't installed, and TeX may have thousands of fonts to search.
  const thorough = families.slice(0, position + 1).every((named) => 'name' in named && !PLATFORM_FONT.test(named.name));
  return catalog.family(family.name, thorough)?.faces ?? [];
}

function hasAll(face: SizedFace, codePoints: readonly number[]): boolean {
  return codePoints.every((codePoint) => face.covers(codePoint) || face.covers(substituteFor(codePoint) ?? codePoint));
}

export class FontStack {
  /** The first available face, which gives a line its metrics. */
  readonly primary: SizedFace;
  readonly #primaryIsFirst: boolean;
  readonly #request: FontRequest;
  readonly #catalog: Catalog;
  readonly #webFamilies: WebFamilies;
  readonly #listed: (readonly FaceSource[] | undefined)[] = [];
  readonly #sized = new Map<FaceSource, SizedFace>();
  readonly #byGrapheme = new BoundedCache<string, SizedFace | false>(4096);

  constructor(request: FontRequest, catalog: Catalog, webFamilies: WebFamilies) {
    this.#request = request;
    this.#catalog = catalog;
    this.#webFamilies = webFamilies;
    this.primary = this.#findPrimary();
    this.#primaryIsFirst = this.#listedSources().next().value === this.primary.source;
  }

  /** Undefined if no one face has all of it. */
  faceFor(grapheme: string): SizedFace | undefined {
    return this.#byGrapheme.get(grapheme, this.#search) || undefined;
  }

  /** Whether the first choice of face has all of some plain text, which spares most cells any search. */
  primaryHasAll(text: string): boolean {
    if (!this.#primaryIsFirst) return false;
    for (let index = 0; index < text.length; index++) if (!this.primary.covers(text.charCodeAt(index))) return false;
    return true;
  }

  #findPrimary(): SizedFace {
    for (const source of this.#listedSources()) {
      // Only a `unicode-range` without the space rules a face out: some fonts have no space of their own.
      const face = (!source.declared || source.mayCover(SPACE)) && this.#open(source);
      if (face) return face;
    }
    throw new TabfigError('built-in-font-missing', 'The built-in fonts could not be read', {
      hint: 'Install tabfig again.',
    });
  }

  readonly #search = (grapheme: string): SizedFace | false => {
    // HarfBuzz composes or decomposes a letter and its accents to suit the font.
    const forms = [...new Set([grapheme, grapheme.normalize('NFC'), grapheme.normalize('NFD')])];
    const spellings = forms.map(visibleCodePoints);
    let withoutColor: SizedFace | false = false;
    const presentation = isPlain(grapheme) ? 'text' : presentationOf(grapheme);
    for (const source of this.#candidates(spellings[0] ?? [], presentation !== 'text')) {
      const mayCover = (codePoint: number) =>
        source.mayCover(codePoint) || source.mayCover(substituteFor(codePoint) ?? codePoint);
      const face = spellings.some((codePoints) => codePoints.every(mayCover)) && this.#open(source);
      if (!face || !spellings.some((codePoints) => hasAll(face, codePoints))) continue;
      if (presentation !== 'emoji' || face.face.typeface.color) return face;
      withoutColor ||= face;
    }
    return withoutColor;
  };

  *#candidates(codePoints: readonly number[], emoji: boolean): Generator<FaceSource> {
    yield* this.#listedSources();
    if (emoji) yield* this.#installedFallbacks(codePoints, true);
    for (const { faces } of FALLBACK_FAMILIES) yield* bestFaces(faces, this.#request);
    // A family's bold and italic faces often have fewer characters than its regular one.
    for (const { faces } of FALLBACK_FAMILIES) yield* faces.slice(0, 1);
    yield* this.#installedFallbacks(codePoints, false);
    if (!emoji) yield* this.#installedFallbacks(codePoints, true);
  }

  *#installedFallbacks(codePoints: readonly number[], color: boolean): Generator<FaceSource> {
    for (const faces of this.#catalog.fallbacks(codePoints, color, this.#request.language)) {
      yield* bestFaces(faces, this.#request);
    }
  }

  /** Families are looked up as they are reached, so text that the first one covers never reads an index. */
  *#listedSources(): Generator<FaceSource> {
    const { families } = this.#request;
    for (const [position, family] of families.entries()) {
      const web = 'name' in family ? this.#webFamilies.get(nameKey(family.name)) : undefined;
      this.#listed[position] ??= bestFaces(web ?? installedFaces(this.#catalog, families, position), this.#request);
      yield* this.#listed[position];
    }
    yield* bestFaces(DEFAULT_FAMILY.faces, this.#request);
  }

  #open(source: FaceSource): SizedFace | undefined {
    const known = this.#sized.get(source);
    const typeface = known ? undefined : source.open();
    if (!typeface) return known;
    const face = new SizedFace(source, typeface, this.#request);
    this.#sized.set(source, face);
    return face;
  }
}
