import { remember } from '../../base/remember.js';
import { glyphMatrix } from '../../display/glyphs.js';
import type { Bitmap } from '../../display/list.js';
import { transformPath } from '../../display/path-geometry.js';
import type { FontFace, GlyphRun } from '../../fonts/types.js';
import { pathData } from './markup.js';

/** Starts every id, until the document's own prefix is known. Escaped text can't hold it. */
export const ID_PREFIX = '\0';

/** What a document's `<defs>` holds, each thing once. */
export class Definitions {
  readonly #ids = new Map<string, string>();
  readonly #markup: string[] = [];
  readonly #bitmaps = new Map<Bitmap, string>();
  readonly #glyphs = new Map<FontFace, Map<string, Map<number, string>>>();

  /** Gives the id of the element. */
  add(name: string, attributes: string, content = ''): string {
    const rest = content ? ` ${attributes}>${content}</${name}>` : ` ${attributes}/>`;
    return remember(this.#ids, name + rest, () => {
      const id = ID_PREFIX + this.#markup.length.toString(36);
      this.#markup.push(`<${name} id="${id}"${rest}\n`);
      return id;
    });
  }

  /** The picture at its size in pixels. */
  bitmap(bitmap: Bitmap): string {
    return remember(this.#bitmaps, bitmap, () => {
      const url = `data:image/${bitmap.format};base64,${Buffer.from(bitmap.srgbBytes ?? bitmap.bytes).toString('base64')}`;
      const size = `width="${bitmap.width}" height="${bitmap.height}"`;
      return this.add('image', `${size} preserveAspectRatio="none" xlink:href="${url}"`);
    });
  }

  /** A function from the run's glyphs to the ids of their outlines, or to '' for blank ones. */
  glyphs(run: GlyphRun, steps: number): (glyphId: number) => string {
    const sizes = remember(this.#glyphs, run.face, () => new Map<string, Map<number, string>>());
    const ids = remember(sizes, `${run.size} ${run.syntheticItalic} ${steps}`, () => new Map<number, string>());
    const define = (glyphId: number) => {
      const outline = transformPath(run.face.outline(glyphId), glyphMatrix(run, 0, 0));
      return outline.length > 0 ? this.add('path', `d="${pathData(outline, steps)}"`) : '';
    };
    return (glyphId) => remember(ids, glyphId, define);
  }

  toString(): string {
    return this.#markup.length > 0 ? `<defs>\n${this.#markup.join('')}</defs>\n` : '';
  }
}
