// Real fonts, and a second PDF reader. Needs Latin Modern, Noto and Poppler.
import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { type ConvertOptions, createConverter } from '../../src/index.js';
import { readPdf } from '../support/read-pdf.js';

const { convert } = createConverter();

async function draw(html: string, options: ConvertOptions = {}) {
  const figure = await convert({ html }, options);
  expect(figure.warnings).toEqual([]);
  const input = await figure.pdf();
  const text = execFileSync('pdftotext', ['-enc', 'UTF-8', '-', '-'], { input, encoding: 'utf8' });
  // Poppler marks each change of direction.
  return { pdf: readPdf(input), copied: text.replace(/[\u202a-\u202c]/g, '').trim() };
}

it("matches a paper's Latin Modern at 10 pt, and leaves code in its own font", async () => {
  const html = '<table style="font: 20px Arial"><tr><td>coefficient <b>b</b> <i>i</i> <b><i>x</i></b> <code>c</code>';
  const { pdf, copied } = await draw(html, { fontFamily: 'Latin Modern Roman', fontSize: '10pt' });
  expect(copied).toBe('coefficient b i x c');
  const names = ['Regular', 'Bold', 'Italic', 'BoldItalic'].map((style) => `LMRoman10-${style}`);
  expect(pdf.fonts.map(({ name }) => name.slice('ABCDEF+'.length))).toEqual([...names, 'Cousine-Regular']);
  expect(pdf.pages[0].characters[0].size).toBeCloseTo((10 * 72) / 72.27, 2);
});

describe.each([
  ['hi', 'क्षत्रिय की संख्या, कार्यक्रम', 'NotoSansDevanagari'],
  ['th', 'จำนวนผู้ป่วยทั้งหมด', 'NotoSansThai'],
  ['zh', '样本量（人）', 'NotoSansCJKsc'],
  ['ja', '直近の「件数」', 'NotoSansCJKjp'],
  ['ko', '한국어 문장', 'NotoSansCJKkr'],
  ['ar', 'متوسط العمر لا', 'DejaVuSans'],
  ['he', 'שלום עולם', 'Tinos'],
])('text in %s', (language, text, font) => {
  it(`is drawn in ${font} and copies as written`, async () => {
    const { pdf, copied } = await draw(`<table lang="${language}"><tr><td>${text}`);
    expect(copied).toBe(text);
    expect(pdf.fonts).toContainEqual({ name: expect.stringContaining(font), subtype: 'Type0' });
    expect(pdf.pages[0].pixels().data.filter((level) => level < 128).length).toBeGreaterThan(100);
  });
});

it('draws a sequence of emoji as one colour picture, with no Type 3 font', async () => {
  const { pdf, copied } = await draw('👩‍🔬🇳🇿');
  expect(copied).toBe('👩‍🔬🇳🇿');
  expect(pdf.imageCount).toBe(2);
  expect(pdf.fonts.map(({ subtype }) => subtype)).toEqual(['Type0']);
});
