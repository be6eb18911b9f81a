import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { createConverter, TabfigError } from '../../src/index.js';
import { folderWith } from '../support/folder.js';
import { serve } from '../support/loopback.js';
import { readPdf } from '../support/read-pdf.js';

const { convert, convertEach } = createConverter({ systemFonts: false });
const block = (width: string, height: string) =>
  `<div style="width: ${width}; height: ${height}; background: red"></div>`;
const rows = (count: number) => `<table>${'<tr><td style="height: 80px">row</td></tr>'.repeat(count)}</table>`;

test('sizes are in bp, and a PNG has the pixels that its dpi gives', async () => {
  const figure = await convert({ html: block('2in', '1in') }, { padding: 0, dpi: 50 });
  expect(figure).toMatchObject({ pages: [{ width: 144, height: 72 }], scale: 1, warnings: [] });
  expect(await sharp(await figure.png()).metadata()).toMatchObject({ width: 100, height: 50, density: 50 });
  expect(await sharp(await figure.png({ dpi: 100 })).metadata()).toMatchObject({ width: 200 });
  expect(await figure.svg()).toContain('<svg');
  await expect(figure.png({ page: 2 })).rejects.toThrow('there is no page 2');
});

test('landscape swaps the box', async () => {
  const options = { padding: 0, maxWidth: 1, maxHeight: 2 };
  expect((await convert({ html: block('2in', '1in') }, options)).scale).toBeCloseTo(0.5);
  expect((await convert({ html: block('2in', '1in') }, { ...options, landscape: true })).scale).toBe(1);
});

test('save returns the paths, with a picture for each page', async () => {
  const { path, list } = folderWith();
  const figure = await convert({ html: rows(2) }, { maxHeight: 1.2, dpi: 20 });
  expect(await figure.save(path('t'), { caption: 'A & B' })).toEqual(
    ['t.pdf', 't_1.png', 't_2.png', 't.tex'].map(path),
  );
  expect(list()).toHaveLength(4);
  expect(readFileSync(path('t.pdf')).equals(await figure.pdf())).toBe(true);
  expect(readFileSync(path('t.tex'), 'utf8')).toBe(await figure.tex('t.pdf', { caption: 'A & B' }));
  expect(await figure.tex('t.pdf', { caption: 'A & B' })).toContain('A \\& B');
});

test('convertEach keeps the styles that each table has in its page', async () => {
  const html =
    '<style>main td { text-transform: uppercase }</style><main><table><td>a</table></main>text<table><td>b</table>';
  const figures = await convertEach({ html });
  expect(await Promise.all(figures.map(async (figure) => readPdf(await figure.pdf()).text))).toEqual(['A', 'b']);
});

test('concurrent conversions give the bytes that each gives alone', async () => {
  const pdfOf = async (count: number) => Buffer.from(await (await convert({ html: rows(count) })).pdf());
  const together = await Promise.all([1, 2, 3].map(pdfOf));
  expect(together).toEqual([await pdfOf(1), await pdfOf(2), await pdfOf(3)]);
});

test('the same table gives the same PDF however it was saved', async () => {
  const clean = '<table border="1">\n<tr><th>Größe</th><td>5 €</td></tr>\n<tr><td colspan="2"></td></tr></table>';
  const pdfOf = async (html: string | Uint8Array) =>
    Buffer.from(await (await convert({ html }, { strict: true })).pdf());
  for (const html of [
    Buffer.from(`\uFEFF${clean.replaceAll('\n', '\r\n')}`, 'utf16le'),
    Buffer.from(clean.replace('€', '\x80'), 'latin1'),
    '<TABLE BORDER=1><TR><TH>Gr&ouml;&szlig;e<TD>5 &#128;<TR><TD COLSPAN=2>',
    `<?xml version="1.0"?><html><head><title/></head><body>${clean.replace('"></td>', '"/>')}</body></html>`,
  ]) {
    expect(await pdfOf(html)).toEqual(await pdfOf(clean));
  }
});

test('offline and resourceRoot hold for pictures and fonts, inside SVG too', async () => {
  const { origin, requests } = await serve({});
  const red =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9" fill="red"/></svg>';
  const uses = (base: string) => `<style>@font-face { font-family: F; src: url(${base}/f.ttf) }</style>
    <p style="font-family: F; background: url(${base}/a.svg)">text <img src="${base}/b.svg" alt="b">
    <svg width="9" height="9"><image href="${base}/c.svg" width="9" height="9"/></svg>`;
  const { path } = folderWith({ 'root/t.html': uses('..') + uses(origin), 'a.svg': red, 'b.svg': red, 'c.svg': red });
  const figure = await convert({ file: path('root/t.html') }, { offline: true, resourceRoot: path('root') });
  const said = figure.warnings.map(({ message }) => message).join('\n');
  for (const name of ['a.svg', 'b.svg', 'c.svg']) {
    expect(said).toMatch(new RegExp(`${name}.*outside the resource root`));
    expect(said).toMatch(new RegExp(`${name}.*the network is off`));
  }
  expect(said).toContain('f.ttf');
  expect(requests).toEqual([]);
});

test('huge spans cost nothing', async () => {
  const html = `<table>${'<tr><td colspan="99999999" rowspan="99999999">a</td></tr>'.repeat(20)}</table>`;
  expect(readPdf(await (await convert({ html })).pdf()).text.match(/a/g)).toHaveLength(20);
});

test.each([
  [{ html: '<p hidden>a' }, {}, 'nothing-visible'],
  [{ html: '<div class="datatables html-widget"></div><script></script>' }, {}, 'needs-scripts'],
  [{ html: '<link rel=stylesheet href=no.css>a' }, { strict: true }, 'strict'],
  [{ html: 'a' }, { each: true }, 'unknown-option'],
  [{ html: 'a' }, { maxWidth: 'wide' }, 'invalid-option'],
  [{ html: 'a' }, 'fig/t1', 'invalid-option'],
])('%j with %j rejects with %s', async (input, options, code) => {
  const error = await convert(input, options as never).catch((reason) => reason);
  expect(error).toBeInstanceOf(TabfigError);
  expect(error.code).toBe(code);
});
