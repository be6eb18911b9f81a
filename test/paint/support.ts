import { type ConvertOptions, createConverter } from '../../src/index.js';
import { readPdf } from '../support/read-pdf.js';

export const converter = createConverter({ systemFonts: false, offline: true, padding: 0 });

export async function drawn(html: string, options?: ConvertOptions) {
  const figure = await converter.convert({ html }, options);
  const bytes = Buffer.from(await figure.pdf());
  const pdf = readPdf(bytes);
  return { figure, bytes, pdf, page: pdf.pages[0], warnings: figure.warnings };
}
