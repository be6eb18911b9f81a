// Text in a PDF: the operators that show a run, and the fonts that they refer to.
import { formatNumber } from '../../../display/format.js';
import { remember } from '../../../display/remember.js';
import { SYNTHETIC_ITALIC_SKEW } from '../../../fonts/index.js';
import type { FontFace, GlyphRun } from '../../../fonts/types.js';
import type { PDFContext, PDFDict } from '../objects.js';
import { embedFont } from './embed.js';
import { utf16Hex } from './to-unicode.js';
import { UsedFont } from './used-font.js';

/** In thousandths of the size. A glyph may stray this far before the pen is moved, which keeps most text one string. */
const TOLERANCE = 3;

export class PdfFonts {
  readonly #context: PDFContext;
  readonly #subset: boolean;
  readonly #fonts = new Map<FontFace, UsedFont>();

  constructor(context: PDFContext, options: { subset: boolean }) {
    this.#context = context;
    this.#subset = options.subset;
  }

  /** The run's baseline starts at x, y in a space with y running down. Colours and render mode are the caller's. */
  show(run: GlyphRun, x: number, y: number): string {
    if (run.glyphs.length === 0 || !(run.size > 0)) return '';
    const font = remember(
      this.#fonts,
      run.face,
      () => new UsedFont(run.face, `F${this.#fonts.size + 1}`, this.#subset),
    );
    const skew = run.syntheticItalic ? SYNTHETIC_ITALIC_SKEW : 0;
    // Small text is in an SVG's own units, and will be scaled up.
    const steps = run.size < 4 ? 1e6 : 1e3;
    const matrix = `1 0 ${skew} -1 ${formatNumber(x, steps)} ${formatNumber(y, steps)}`;
    return `BT /${font.name} ${formatNumber(run.size, steps * 10)} Tf ${matrix} Tm ${showGlyphs(run, font, skew)}ET`;
  }

  /** Embeds the fonts, and gives the Font resources that all pages and forms share. */
  async finish(): Promise<PDFDict> {
    const entries = [...this.#fonts.values()].map((font) => [font.name, embedFont(this.#context, font)] as const);
    return this.#context.obj(Object.fromEntries(entries));
  }
}

/** Gathers glyphs into TJ arrays, between the operators that can't stand inside one. */
class TextOperators {
  #done = '';
  #array = '';

  glyph(hex: string, shift: number): void {
    if (shift !== 0) this.#array += this.#array ? `>${-shift}<` : `${-shift}<`;
    else if (!this.#array) this.#array = '<';
    this.#array += hex;
  }

  operator(text: string): void {
    this.#done = `${this.end()}${text} `;
    this.#array = '';
  }

  end(): string {
    return this.#array ? `${this.#done}[${this.#array}>]TJ ` : this.#done;
  }
}

function showGlyphs({ glyphs, size }: GlyphRun, font: UsedFont, skew: number): string {
  const operators = new TextOperators();
  const thousandths = 1000 / size;
  // How far the next glyph's origin lies to the right of the viewer's pen.
  let lag = 0;
  let rise = 0;
  let inSpan = false;
  for (const [index, glyph] of glyphs.entries()) {
    const code = font.codeFor(glyph);
    const clusterGoesOn = glyphs[index + 1]?.text === '';
    if (glyph.text && (clusterGoesOn || code.text !== glyph.text)) {
      operators.operator(`/Span<</ActualText<FEFF${utf16Hex(glyph.text)}>>>BDC`);
      inSpan = true;
    }
    if (-glyph.dy !== rise) {
      rise = -glyph.dy;
      operators.operator(`${formatNumber(rise)} Ts`);
    }
    // The rise is skewed with the glyph, and the other writers don't skew it.
    const wanted = lag + (glyph.dx - skew * rise) * thousandths;
    const shift = Math.abs(wanted) > TOLERANCE ? Math.round(wanted) : 0;
    operators.glyph(code.hex, shift);
    lag += glyph.advance * thousandths - shift - code.width;
    if (inSpan && !clusterGoesOn) {
      operators.operator('EMC');
      inSpan = false;
    }
  }
  if (rise !== 0) operators.operator('0 Ts');
  return operators.end();
}
