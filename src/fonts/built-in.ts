// The fonts that come with the package. Arimo, Tinos and Cousine have the widths of Arial, Times and Courier.
import { type FaceSource, nameKey } from './matching.js';
import { readPackageFile } from './package-file.js';
import { lazyTypeface } from './typeface.js';
import type { GenericFamily } from './types.js';

export interface BuiltInFace extends FaceSource {
  readonly styleName: string;
}

export interface BuiltInFamily {
  readonly name: string;
  readonly faces: readonly BuiltInFace[];
}

const STYLE_NAMES = ['Regular', 'Bold', 'Italic', 'Bold Italic'];

/** The files are module specifiers, in the order of `STYLE_NAMES`. */
function family(name: string, specifiers: readonly string[]): BuiltInFamily {
  const faces = specifiers.map((specifier, index): BuiltInFace => {
    const weight = index % 2 ? 700 : 400;
    return {
      styleName: STYLE_NAMES[index] ?? '',
      weight: [weight, weight],
      stretch: [100, 100],
      italic: index >= 2,
      mayCover: () => true,
      open: lazyTypeface(() => readPackageFile(specifier)),
    };
  });
  return { name, faces };
}

function croscore(name: string): BuiltInFamily {
  const styles = ['400Regular', '700Bold', '400Regular_Italic', '700Bold_Italic'];
  return family(
    name,
    styles.map((style) => `@expo-google-fonts/${name.toLowerCase()}/${style}/${name}_${style}.ttf`),
  );
}

function dejaVu(name: string, slant?: string): BuiltInFamily {
  const suffixes = slant ? ['', '-Bold', `-${slant}`, `-Bold${slant}`] : [''];
  return family(
    name,
    suffixes.map((suffix) => `dejavu-fonts-ttf/ttf/${name.replaceAll(' ', '')}${suffix}.ttf`),
  );
}

const SANS = croscore('Arimo');
const SERIF = croscore('Tinos');
const MONO = croscore('Cousine');

/** What stands in when no family of a list is found. It is a browser's default font. */
export const DEFAULT_FAMILY = SERIF;

/** In the order that they are searched for a glyph. Chromium too tries its default font first. */
export const FALLBACK_FAMILIES: readonly BuiltInFamily[] = [
  SERIF,
  SANS,
  dejaVu('DejaVu Sans', 'Oblique'),
  dejaVu('DejaVu Sans Mono', 'Oblique'),
  dejaVu('DejaVu Serif', 'Italic'),
  dejaVu('DejaVu Math TeX Gyre'),
];

export const BUILT_IN_FAMILIES: readonly BuiltInFamily[] = [
  ...FALLBACK_FAMILIES,
  MONO,
  dejaVu('DejaVu Sans Condensed', 'Oblique'),
  dejaVu('DejaVu Serif Condensed', 'Italic'),
];

export const GENERIC_FAMILIES: Readonly<Record<GenericFamily, BuiltInFamily | undefined>> = {
  serif: SERIF,
  'sans-serif': SANS,
  'system-ui': SANS,
  monospace: MONO,
  cursive: SERIF,
  fantasy: SERIF,
  math: SERIF,
  // Left to the search for a colour font.
  emoji: undefined,
};

/** Families that fall to a built-in one of the same widths when they are not installed. */
export const STAND_INS: ReadonlyMap<string, BuiltInFamily> = new Map([
  ...['Arial', 'Helvetica', 'Liberation Sans', 'Sans'].map((name) => [name, SANS] as const),
  ...['Times New Roman', 'Times', 'Liberation Serif'].map((name) => [name, SERIF] as const),
  ...['Courier New', 'Courier', 'Liberation Mono'].map((name) => [name, MONO] as const),
]);

const familiesByKey = new Map(BUILT_IN_FAMILIES.map((builtIn) => [nameKey(builtIn.name), builtIn]));
const standInsByKey = new Map([...STAND_INS].map(([name, builtIn]) => [nameKey(name), builtIn]));

export function builtInFamily(name: string): BuiltInFamily | undefined {
  return familiesByKey.get(nameKey(name));
}

export function standInFor(name: string): BuiltInFamily | undefined {
  return standInsByKey.get(nameKey(name));
}
