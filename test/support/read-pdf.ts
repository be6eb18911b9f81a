// Reads a PDF with MuPDF, which shares no code with our writer. Positions are in bp from the top left corner.
import * as mupdf from 'mupdf';
import type { Rect } from '../../src/base/geometry.js';

export interface PdfCharacter {
  readonly text: string;
  /** Its origin, on the baseline. */
  readonly x: number;
  readonly y: number;
  readonly size: number;
  readonly font: string;
  readonly color: Rgb;
  readonly box: Rect;
}

/** From 0 to 255. */
export type Rgb = [r: number, g: number, b: number];

export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** Three bytes a pixel, on white. */
  readonly data: Uint8Array;
  at(x: number, y: number): Rgb;
}

export interface PdfPage {
  readonly width: number;
  readonly height: number;
  /** A line of text to a line, in the order painted. */
  readonly text: string;
  readonly characters: readonly PdfCharacter[];
  readonly links: readonly { readonly url: string; readonly rect: Rect }[];
  /** At the default resolution, a pixel is a CSS px. */
  pixels(dpi?: number): Pixels;
}

export interface Pdf {
  readonly version: string;
  readonly pages: readonly PdfPage[];
  /** That of all pages. */
  readonly text: string;
  /** Pictures embedded in the file, not counting their alpha channels. */
  readonly imageCount: number;
  /** The font dictionaries that pages refer to. */
  readonly fonts: readonly { readonly name: string; readonly subtype: string }[];
}

export function readPdf(bytes: Uint8Array): Pdf {
  const document = new mupdf.PDFDocument(bytes);
  if (document.wasRepaired()) throw new Error('The PDF is damaged');
  const pages = Array.from({ length: document.countPages() }, (_, index) => readPage(document.loadPage(index)));
  const objects = () => Array.from({ length: document.countObjects() - 1 }, (_, i) => document.newIndirect(i + 1));
  const name = (object: mupdf.PDFObject, key: string) => (object.isDictionary() ? object.get(key).asName() : '');
  return {
    version: Buffer.from(bytes.subarray(5, 8)).toString('latin1'),
    pages,
    get text() {
      return pages.map((page) => page.text).join('\n');
    },
    get imageCount() {
      const images = objects().filter((object) => name(object, 'Subtype') === 'Image');
      return images.length - images.filter((image) => !image.get('SMask').isNull()).length;
    },
    get fonts() {
      return objects()
        .filter((object) => name(object, 'Type') === 'Font' && !name(object, 'Subtype').startsWith('CIDFont'))
        .map((font) => ({ name: name(font, 'BaseFont'), subtype: name(font, 'Subtype') }));
    },
  };
}

export function pixelsOf(data: Uint8Array, width: number, height: number): Pixels {
  const at = (x: number, y: number): Rgb => {
    if (x < 0 || y < 0 || x >= width || y >= height) throw new RangeError(`${x}, ${y} is outside ${width} x ${height}`);
    const start = (Math.floor(y) * width + Math.floor(x)) * 3;
    return [...data.subarray(start, start + 3)] as Rgb;
  };
  return { width, height, data, at };
}

function readPage(page: mupdf.PDFPage): PdfPage {
  const { width, height } = toRect(page.getBounds());
  let lines: PdfCharacter[][] | undefined;
  const getLines = () => (lines ??= readLines(page));
  return {
    width,
    height,
    get text() {
      return getLines()
        .map((line) => line.map((character) => character.text).join(''))
        .join('\n');
    },
    get characters() {
      return getLines().flat();
    },
    get links() {
      return page.getLinks().map((link) => ({ url: link.getURI(), rect: toRect(link.getBounds()) }));
    },
    pixels(dpi = 96) {
      const pixmap = page.toPixmap(mupdf.Matrix.scale(dpi / 72, dpi / 72), mupdf.ColorSpace.DeviceRGB, false);
      const pixels = pixelsOf(new Uint8Array(pixmap.getPixels()), pixmap.getWidth(), pixmap.getHeight());
      pixmap.destroy();
      return pixels;
    },
  };
}

function readLines(page: mupdf.PDFPage): PdfCharacter[][] {
  const lines: PdfCharacter[][] = [];
  const structured = page.toStructuredText('preserve-whitespace');
  structured.walk({
    beginLine: () => lines.push([]),
    onChar(text, [x, y], font, size, quad, color) {
      const [xs, ys] = [0, 1].map((axis) => quad.filter((_, index) => index % 2 === axis));
      const box = toRect([Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)]);
      const rgb = color.map((channel) => Math.round(channel * 255)) as Rgb;
      lines.at(-1)?.push({ text, x, y, size, font: font.getName(), color: rgb, box });
    },
  });
  structured.destroy();
  return lines;
}

function toRect([left, top, right, bottom]: mupdf.Rect): Rect {
  return { x: left, y: top, width: right - left, height: bottom - top };
}
