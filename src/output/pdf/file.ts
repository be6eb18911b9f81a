import { remember } from '../../base/remember.js';
import type { Bitmap } from '../../display/list.js';
import { PdfFonts } from './fonts/index.js';
import { addStream, PDFContext, type PDFRef, type PdfEntries } from './objects.js';

/** The objects that the pages of one file share. */
export class PdfFile {
  readonly context = PDFContext.create();
  readonly fonts: PdfFonts;
  readonly fontResources = this.context.nextRef();
  readonly #shared = new Map<string, PDFRef>();
  readonly #images = new WeakMap<object, PDFRef>();
  #pending: (() => Promise<void>)[] = [];

  constructor(options: { subset: boolean }) {
    this.fonts = new PdfFonts(this.context, options);
  }

  /** Adds a dictionary, or a stream if there is content, unless the file has an equal one. */
  share(entries: PdfEntries, content?: string): PDFRef {
    const dictionary = this.context.obj(entries);
    return remember(this.#shared, `${dictionary}${content ?? ''}`, () =>
      content === undefined ? this.context.register(dictionary) : addStream(this.context, content, entries),
    );
  }

  /** An image that is made once for each key, by the time that `settle` ends. */
  image(key: object, load: () => Promise<Bitmap>): PDFRef {
    return remember(this.#images, key, () => {
      const ref = this.context.nextRef();
      this.#pending.push(async () => {
        const { imageStream } = await import('./images.js');
        this.context.assign(ref, await imageStream(this.context, await load()));
      });
      return ref;
    });
  }

  /** One after another, so that objects are numbered alike on every run. */
  async settle(): Promise<void> {
    const pending = this.#pending;
    this.#pending = [];
    for (const task of pending) await task();
  }
}
