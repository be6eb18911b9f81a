import { BoundedCache } from '../base/bounded-cache.js';
import { clamp, type FaceSource } from './matching.js';
import type { Instance, Typeface } from './typeface.js';
import type { FontMetrics, FontRequest, Glyph } from './types.js';

const BOLD = 600;
/** The angle of `font-style: oblique`, as the `slnt` axis counts it. */
const OBLIQUE_SLANT = -14;

/** Chromium measures at a size floored to 1/100 px and then to 1/64. Tiny sizes are SVG's, and will be scaled up. */
function measuredSize(size: number): number {
  return size < 4 ? size : Math.floor((Math.floor(size * 100 + 1e-6) / 100) * 64) / 64;
}

/** A face as one request uses it: at a size and a point of its variation space, with what it lacks imitated. */
export class SizedFace {
  readonly source: FaceSource;
  readonly face: Instance;
  readonly size: number;
  /** In px for each font unit. */
  readonly scale: number;
  readonly metrics: FontMetrics;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
  readonly #request: FontRequest;
  readonly #glyphs = new BoundedCache<number, Glyph[]>(2048);
  #smaller: SizedFace | undefined;

  constructor(source: FaceSource, typeface: Typeface, request: FontRequest) {
    const limits = source.declared ?? source;
    const weight = limits.weight ? clamp(request.weight, limits.weight) : request.weight;
    const { wght, ital, slnt } = typeface.axes;
    const slanted = source.italic || typeface.italic;
    this.source = source;
    this.#request = request;
    this.face = typeface.instance({
      wght: weight,
      wdth: limits.stretch ? clamp(request.stretch, limits.stretch) : request.stretch,
      opsz: Math.round(request.size),
      ...(request.italic && (ital ? { ital: 1 } : { slnt: OBLIQUE_SLANT })),
    });
    this.size = request.size;
    this.scale = measuredSize(request.size) / this.face.unitsPerEm;
    this.metrics = this.face.metrics(this.scale);
    const bold = source.weight[1] >= BOLD || (wght ? Math.min(weight, wght.max) >= BOLD : typeface.bold);
    this.syntheticBold = request.weight >= BOLD && !bold && !typeface.color;
    this.syntheticItalic = request.italic && !slanted && !ital && !slnt && !typeface.color;
  }

  /** For imitated small capitals, at Chromium's size. */
  get smaller(): SizedFace {
    const size = Math.round(this.size * 0.7) || this.size * 0.7;
    this.#smaller ??= new SizedFace(this.source, this.face.typeface, { ...this.#request, size });
    return this.#smaller;
  }

  covers(codePoint: number): boolean {
    return this.source.mayCover(codePoint) && this.face.typeface.covers(codePoint);
  }

  /** Equal glyphs are one object, so a long table holds little more than references. */
  glyph(id: number, advance: number, dx: number, dy: number, text: string): Glyph {
    const variants = this.#glyphs.get(id, noGlyphs);
    for (const known of variants) {
      if (known.advance === advance && known.dx === dx && known.dy === dy && known.text === text) return known;
    }
    const glyph = { id, advance, dx, dy, text };
    if (variants.length < 64) variants.push(glyph);
    return glyph;
  }
}

function noGlyphs(): Glyph[] {
  return [];
}
