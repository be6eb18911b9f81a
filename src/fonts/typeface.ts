import type * as HarfBuzz from 'harfbuzzjs';
import { BoundedCache } from '../base/bounded-cache.js';
import type { Path, PathSegment } from '../display/path.js';
import { hb } from './harfbuzz.js';
import { COLOR_TABLES, fieldOf, readTables } from './sfnt.js';
import type { FontFace, FontMetrics } from './types.js';

const POSTSCRIPT_NAME_ID = 6;

/** One face of an open font file, with all its variations. */
export class Typeface {
  readonly tables: ReadonlyMap<string, Uint8Array>;
  readonly face: HarfBuzz.Face;
  readonly axes: Readonly<Record<string, HarfBuzz.AxisInfo>>;
  readonly color: boolean;
  readonly #default: Instance;
  readonly #instances = new BoundedCache<string, Instance>(64);
  readonly #covered = new BoundedCache<number, boolean>(4096);
  #features: ReadonlySet<string> | undefined;

  /** Throws if the bytes are not a usable font. */
  constructor(bytes: Uint8Array, faceIndex = 0) {
    this.tables = readTables(bytes, faceIndex);
    this.face = new hb.Face(new hb.Blob(bytes), faceIndex);
    this.axes = this.tables.has('fvar') ? this.face.getAxisInfos() : {};
    this.color = COLOR_TABLES.some((tag) => this.tables.has(tag));
    this.#default = new Instance(this, []);
    if (this.#default.glyphCount === 0) throw new Error('it has no glyphs');
  }

  /** As the font's own tables say, which a `@font-face` rule may contradict. */
  get bold(): boolean {
    return fieldOf(this.tables, 'OS/2', 4) >= 600 || (fieldOf(this.tables, 'head', 44) & 1) !== 0;
  }

  get italic(): boolean {
    return (fieldOf(this.tables, 'OS/2', 62) & 0x201) !== 0 || (fieldOf(this.tables, 'head', 44) & 2) !== 0;
  }

  readonly #lookUp = (codePoint: number) => Boolean(this.#default.font.nominalGlyph(codePoint));

  covers(codePoint: number): boolean {
    return this.#covered.get(codePoint, this.#lookUp);
  }

  hasFeature(tag: string): boolean {
    this.#features ??= new Set([...this.face.getTableFeatureTags('GSUB'), ...this.face.getTableFeatureTags('GPOS')]);
    return this.#features.has(tag);
  }

  /** Axes that the font lacks are ignored. */
  instance(location: Readonly<Record<string, number>>): Instance {
    const settings = Object.entries(location).flatMap(([tag, wanted]): [string, number][] => {
      const axis = this.axes[tag];
      const value = axis && Math.min(axis.max, Math.max(axis.min, wanted));
      return value === undefined || value === axis?.default ? [] : [[tag, value]];
    });
    if (settings.length === 0) return this.#default;
    return this.#instances.get(settings.join(), () => new Instance(this, settings));
  }
}

export class Instance implements FontFace {
  readonly typeface: Typeface;
  /** At the scale of font units. */
  readonly font: HarfBuzz.Font;
  readonly tables: ReadonlyMap<string, Uint8Array>;
  readonly postscriptName: string;
  readonly unitsPerEm: number;
  readonly glyphCount: number;
  readonly variable: boolean;
  readonly #outlines = new BoundedCache<number, Path>(1024);

  constructor(typeface: Typeface, settings: readonly (readonly [tag: string, value: number])[]) {
    this.typeface = typeface;
    this.tables = typeface.tables;
    this.font = new hb.Font(typeface.face);
    if (settings.length > 0) this.font.setVariations(settings.map(([tag, value]) => new hb.Variation(tag, value)));
    const suffixes = settings.map(([tag, value]) => `_${Math.round(value)}${tag}`);
    this.postscriptName = (typeface.face.getName(POSTSCRIPT_NAME_ID, 'en') || 'Untitled') + suffixes.join('');
    this.unitsPerEm = typeface.face.upem;
    this.glyphCount = fieldOf(this.tables, 'maxp', 4) & 0xffff;
    this.variable = this.tables.has('fvar');
  }

  advance(glyphId: number): number {
    return this.font.glyphHAdvance(glyphId);
  }

  outline(glyphId: number): Path {
    return this.#outlines.get(glyphId, () => toPath(this.font.glyphToJson(glyphId)));
  }

  /** `scale` is in px for each font unit. */
  metrics(scale: number): FontMetrics {
    const { ascender, descender, lineGap } = this.#lineExtents();
    const zero = this.font.nominalGlyph(0x30);
    const underlineTop = this.font.getMetricPositionWithFallback(hb.MetricsTag.UNDERLINE_OFFSET);
    return {
      ascent: ascender * scale,
      descent: -descender * scale,
      lineGap: Math.max(0, lineGap) * scale,
      xHeight: (this.#xHeight() || 0.56 * ascender) * scale,
      zeroAdvance: (zero ? this.advance(zero) : this.unitsPerEm / 2) * scale,
      underlineOffset: -underlineTop * scale,
      underlineThickness: this.font.getMetricPositionWithFallback(hb.MetricsTag.UNDERLINE_SIZE) * scale,
    };
  }

  /** As FreeType chooses: the typographic figures if the font asks for them, else hhea's, else any that are set. */
  #lineExtents(): HarfBuzz.FontExtents {
    const os2 = (offset: number) => fieldOf(this.tables, 'OS/2', offset);
    const preferred = this.font.hExtents();
    if (preferred.ascender || preferred.descender) return preferred;
    if (os2(68) || os2(70)) return { ascender: os2(68), descender: os2(70), lineGap: os2(72) };
    return { ascender: os2(74), descender: -os2(76), lineGap: 0 };
  }

  #xHeight(): number | undefined {
    const declared = this.font.getMetricPosition(hb.MetricsTag.X_HEIGHT);
    if (declared) return declared;
    const x = this.font.nominalGlyph(0x78);
    return x && this.font.glyphExtents(x)?.yBearing;
  }
}

/** Turns y downwards, and quadratic curves into cubic ones. */
function toPath(commands: readonly { type: string; values: number[] }[]): Path {
  let [x, y] = [0, 0];
  return commands.map(({ type, values }): PathSegment => {
    if (type === 'Z') return ['Z'];
    // Subtracting from 0 avoids a negative zero.
    const [x1 = 0, y1 = 0, x2 = 0, y2 = 0, x3 = 0, y3 = 0] = values.map((value, i) => (i % 2 ? 0 - value : value));
    const [fromX, fromY] = [x, y];
    [x, y] = type === 'C' ? [x3, y3] : type === 'Q' ? [x2, y2] : [x1, y1];
    if (type === 'C') return ['C', x1, y1, x2, y2, x, y];
    if (type === 'Q')
      return ['C', (fromX + 2 * x1) / 3, (fromY + 2 * y1) / 3, (x + 2 * x1) / 3, (y + 2 * y1) / 3, x, y];
    return type === 'M' ? ['M', x, y] : ['L', x, y];
  });
}

/** Opens a face at the first call. One that can't be read stays undefined, and the next font serves instead. */
export function lazyTypeface(read: () => Uint8Array, faceIndex = 0): () => Typeface | undefined {
  let typeface: Typeface | undefined;
  let tried = false;
  return () => {
    if (tried) return typeface;
    tried = true;
    try {
      typeface = new Typeface(read(), faceIndex);
    } catch {
      typeface = undefined;
    }
    return typeface;
  };
}
