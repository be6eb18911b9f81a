// Fonts as a document and the options ask for them, from HTML to the PDF.
import fontverter from 'fontverter';
import { expect, it } from 'vitest';
import { type ConvertOptions, convert } from '../../src/index.js';
import { readPdf } from '../support/read-pdf.js';
import { makeFont } from './make-font.js';
import { copiedFrom, save, useSandbox } from './support.js';

useSandbox();

async function draw(html: string, options: ConvertOptions = {}) {
  const figure = await convert({ file: save('table.html', html) }, { systemFonts: false, ...options });
  const bytes = await figure.pdf();
  const { pages, fonts } = readPdf(bytes);
  const names = fonts.map(({ name }) => name.replace(/^[A-Z]{6}\+/, ''));
  return { text: copiedFrom(bytes), characters: pages[0].characters, names, warnings: figure.warnings };
}

it('loads a web font beside the document, and none that no text uses', async () => {
  save('box.woff2', await fontverter.convert(makeFont({ family: 'Box', variable: true }), 'woff2' as 'sfnt'));
  const html = `<style>
    @font-face { font-family: Web; src: local(Nowhere), url(box.woff2) format("woff2"); font-weight: 400 900 }
    @font-face { font-family: Unused; src: url(absent.ttf) }
    </style><p style="font-family: Web">A<b>B<b>C</b></b>`;
  const names = ['Box-Regular', 'Box-Regular_700wght', 'Box-Regular_900wght'];
  expect(await draw(html)).toMatchObject({ text: 'ABC', names, warnings: [] });
});

it('lines up decimal points that figure spaces align, in a font without that space', async () => {
  const fonts = save('digits.ttf', makeFont({ family: 'Digits', characters: ' .0123456789' }));
  const { characters } = await draw('<p style="font-family: Digits">\u2007\u20075.1<br>105.1', { fonts });
  const [first, second] = characters.filter(({ text }) => text === '.');
  expect(first.x).toBeCloseTo(second.x, 1);
});

it('puts the chosen family and size on all but code', async () => {
  const html = '<table style="font: 30px serif"><tr><td>text <b>bold</b> <code>code</code>';
  const { names, characters } = await draw(html, { fontFamily: 'DejaVu Sans', fontSize: '9bp' });
  expect(names).toEqual(['DejaVuSans', 'DejaVuSans-Bold', 'Cousine-Regular']);
  expect(characters[0].size).toBeCloseTo(9, 2);
});

it('starts a right-to-left table at the right, and keeps numbers in it left to right', async () => {
  const { characters } = await draw('<table dir="rtl"><tr><td>אב 12<td>גד');
  const seen = characters.filter(({ text }) => text !== ' ').toSorted((first, second) => first.x - second.x);
  expect(seen.map(({ text }) => text)).toEqual(['ד', 'ג', '1', '2', 'ב', 'א']);
});

it('joins Arabic letters across tags', async () => {
  const width = async (html: string) => (await convert({ html }, { systemFonts: false })).pages[0].width;
  expect(await width('<p><span style="color: red">ع</span>ليكم')).toBeCloseTo(await width('<p>عليكم'), 1);
});

it("reads Word's letters in Symbol as the signs that they stand for", async () => {
  const html = '<p>p <span style="font-family: Symbol">£ 0.05 a m ³ · \uf0b1 Ö ò ~ ≠</span>';
  expect(await draw(html)).toMatchObject({ text: 'p ≤ 0.05 α μ ≥ • ± √ ∫ ∼ ≠', warnings: [] });
});

it('warns of letters that stand for the signs of an absent Wingdings', async () => {
  const html = '<p>a <span style="font-family: Wingdings">A</span><span style="font-family: Webdings">&nbsp;</span>';
  expect((await draw(html)).warnings).toMatchObject([{ message: expect.stringContaining('"Wingdings"') }]);
  const fonts = save('wingdings.ttf', makeFont({ family: 'Wingdings' }));
  expect((await draw(html, { fonts })).warnings).toEqual([]);
});

it('copies a character that no font has, and gives one warning', async () => {
  expect(await draw('<p>a\u200bb\u0007 \u{10fffd} <b>\u{10fffd}</b>', { missingGlyph: '?' })).toMatchObject({
    text: 'ab \u{10fffd} \u{10fffd}',
    warnings: [{ code: 'missing-glyph', message: 'No font has U+10FFFD' }],
  });
});
