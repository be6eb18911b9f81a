// Text in a PDF: the operators that show a run, and the fonts that they refer to.
import { BoundedCache } from '../../../base/bounded-cache.js';
import { remember } from '../../../base/remember.js';
import { formatNumber } from '../../../display/format.js';
import { SYNTHETIC_ITALIC_SKEW } from '../../../display/synthesis.js';
import type { FontFace, GlyphRun } from '../../../fonts/types.js';
import type { PDFContext, PDFDict } from '../objects.js';
import { embedFont } from './embed.js';
import { showGlyphs } from './show-glyphs.js';
import { UsedFont } from './used-font.js';

/** The operators that show a run, on either side of its position. */
interface Shown {
  readonly before: string;
  readonly after: string;
}

/** Small text is in an SVG's own units, and will be scaled up. */
function stepsOf({ size }: GlyphRun): number {
  return size < 4 ? 1e6 : 1e3;
}

export class PdfFonts {
  readonly #context: PDFContext;
  readonly #subset: boolean;
  readonly #fonts = new Map<FontFace, UsedFont>();
  /** Equal cells share one run. */
  readonly #shown = new BoundedCache<GlyphRun, Shown>(2048);

  constructor(context: PDFContext, options: { subset: boolean }) {
    this.#context = context;
    this.#subset = options.subset;
  }

  /** The run's baseline starts at x, y in a space with y running down. Colours and render mode are the caller's. */
  show(run: GlyphRun, x: number, y: number): string {
    if (run.glyphs.length === 0 || !(run.size > 0)) return '';
    const { before, after } = this.#shown.get(run, this.#operatorsFor);
    const steps = stepsOf(run);
    return `${before}${formatNumber(x, steps)} ${formatNumber(y, steps)}${after}`;
  }

  readonly #operatorsFor = (run: GlyphRun): Shown => {
    const font = remember(
      this.#fonts,
      run.face,
      () => new UsedFont(run.face, `F${this.#fonts.size + 1}`, this.#subset),
    );
    const skew = run.syntheticItalic ? SYNTHETIC_ITALIC_SKEW : 0;
    const before = `BT /${font.name} ${formatNumber(run.size, stepsOf(run) * 10)} Tf 1 0 ${skew} -1 `;
    return { before, after: ` Tm ${showGlyphs(run, font, skew)}ET` };
  };

  /** Embeds the fonts, and gives the Font resources that all pages and forms share. */
  async finish(): Promise<PDFDict> {
    const entries = [...this.#fonts.values()].map((font) => [font.name, embedFont(this.#context, font)] as const);
    return this.#context.obj(Object.fromEntries(entries));
  }
}
