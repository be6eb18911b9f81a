import { describe, expect, it } from 'vitest';
import { makeFont } from './make-font.js';
import { facesOf, glyphsOf, openFonts, request, useSandbox } from './support.js';

useSandbox();

describe('matching', () => {
  it.each([
    [[300, 500, 600], 400, 500],
    [[300, 600], 400, 300],
    [[400, 600], 500, 400],
    [[100, 400], 300, 100],
    [[400, 500], 200, 400],
    [[500, 900], 600, 900],
    [[300, 500], 700, 500],
  ])('of weights %j takes for %d the face of %d', async (weights, weight, expected) => {
    const files = weights.map((weight) => makeFont({ family: 'F', style: `W${weight}`, weight }));
    expect(facesOf((await openFonts({ files })).shape('F', 'A', { weight }))).toEqual([`F-W${expected}`]);
  });

  it('puts width before slant, and slant before weight', async () => {
    const { shape } = await openFonts({
      files: [
        makeFont({ family: 'F', style: 'Bold', weight: 700 }),
        makeFont({ family: 'F', style: 'Italic', italic: true }),
        makeFont({ family: 'F', style: 'Narrow', widthClass: 3 }),
      ],
    });
    const run = (style: object) => shape('F', 'A', { weight: 700, italic: true, ...style }).runs[0];
    expect(run({})).toMatchObject({
      face: { postscriptName: 'F-Italic' },
      syntheticBold: true,
      syntheticItalic: false,
    });
    expect(run({ stretch: 87.5 })).toMatchObject({ face: { postscriptName: 'F-Narrow' }, syntheticItalic: true });
  });

  it('takes the 10 pt design of a family with several', async () => {
    const files = ['5 Regular', '10 Regular', '17 Regular'].map((style) => makeFont({ family: 'F', style }));
    expect(facesOf((await openFonts({ files })).shape('F', 'A'))).toEqual(['F-10Regular']);
  });

  it.each([
    ['Nowhere, sans-serif', 'Arimo-Regular'],
    ['Nowhere', 'Tinos-Regular'],
    ['helvetica', 'Arimo-Regular'],
    ['Times New Roman, monospace', 'Tinos-Regular'],
    ['monospace', 'Cousine-Regular'],
    ['dejavusans', 'DejaVuSans'],
  ])('draws %s in %s', async (families, face) => {
    expect(facesOf((await openFonts()).shape(families, 'A'))).toEqual([face]);
  });

  it('suggests Latin Modern for Computer Modern, where it is there', async () => {
    const { library } = await openFonts({ files: [makeFont({ family: 'Latin Modern Roman' })] });
    expect(library.similarFamilies('Computer Modern')).toEqual(['Latin Modern Roman']);
    expect(library.similarFamilies('Palatino')).toEqual([]);
  });

  it("prefers the user's font to a built-in one of the same name", async () => {
    const { shape } = await openFonts({ files: [makeFont({ family: 'Arimo' })] });
    expect(shape('Arimo', 'A').width).toBe(60);
  });

  it.each([
    [false, { ascent: 80, descent: 20, lineGap: 0 }],
    [true, { ascent: 90, descent: 30, lineGap: 10 }],
  ])('reads line metrics with USE_TYPO_METRICS %s', async (useTypoMetrics, metrics) => {
    const { fonts } = await openFonts({ files: [makeFont({ family: 'F', useTypoMetrics })] });
    expect(fonts.get(request('F')).metrics).toMatchObject({ ...metrics, xHeight: 45, underlineThickness: 4 });
  });
});

describe('features', () => {
  const font = makeFont({ family: 'F', characters: 'aA1x', substitutions: { smcp: ['a', 'x'], tnum: ['1', 'x'] } });

  it('applies the last setting of each', async () => {
    const { shape } = await openFonts({ files: [font] });
    const idWith = (...values: number[]) =>
      glyphsOf(shape('F', '1', { features: values.map((value) => ['tnum', value]) }))[0].id;
    expect([idWith(), idWith(1), idWith(1, 0)]).toEqual([3, 4, 3]);
  });

  it("uses a font's own small capitals", async () => {
    const { runs } = (await openFonts({ files: [font] })).shape('F', 'Aa', { caps: 'small-caps' });
    expect(runs).toMatchObject([{ size: 100, glyphs: [{ id: 2 }, { id: 4, text: 'a' }] }]);
  });

  it('imitates small capitals, which copy as they were written', async () => {
    const { shape } = await openFonts();
    const shaped = shape('serif', 'Maß', { caps: 'small-caps' });
    expect(shaped.runs.map((run) => run.size)).toEqual([100, 70]);
    expect(glyphsOf(shaped).map((glyph) => glyph.id)).toEqual(glyphsOf(shape('serif', 'MASS')).map(({ id }) => id));
    expect(glyphsOf(shaped).map((glyph) => glyph.text)).toEqual(['M', 'a', 'ß', '']);
  });

  it('keeps the dot on a Turkish small capital i', async () => {
    const { shape } = await openFonts();
    const [glyph] = glyphsOf(shape('serif', 'i', { caps: 'small-caps', language: 'tr-TR' }));
    expect(glyph).toMatchObject({ id: glyphsOf(shape('serif', 'İ'))[0].id, text: 'i' });
  });

  it('spaces letters and words, and then forms no ligature', async () => {
    const { shape } = await openFonts();
    expect(glyphsOf(shape('DejaVu Serif', 'fi'))).toHaveLength(1);
    expect(glyphsOf(shape('DejaVu Serif', 'fi', { letterSpacing: 1 }))).toHaveLength(2);
    const spaced = shape('monospace', 'a b', { letterSpacing: 2, wordSpacing: 10 });
    expect(spaced.width - shape('monospace', 'a b').width).toBeCloseTo(16);
  });
});

describe('fallback', () => {
  it('goes through the list, then the built-in fonts, then any other', async () => {
    const { shape } = await openFonts({
      files: [
        makeFont({ family: 'First', characters: 'A' }),
        makeFont({ family: 'Second', characters: 'AB' }),
        makeFont({ family: 'Unlisted', characters: 'ABC样' }),
      ],
    });
    expect(facesOf(shape('First, Second', 'ABC✓样'))).toEqual([
      'First-Regular',
      'Second-Regular',
      'Tinos-Regular',
      'DejaVuSans',
      'Unlisted-Regular',
    ]);
  });

  it('keeps a letter and its accent in one font', async () => {
    const { shape } = await openFonts({ files: [makeFont({ family: 'F', characters: 'q' })] });
    expect(shape('F', 'qq\u0301').runs.map((run) => run.glyphs[0].text)).toEqual(['q', 'q\u0301']);
  });

  it.each([
    ['ja', 'JP'],
    ['ko-KR', 'KR'],
    ['zh', 'SC'],
    ['zh-Hant', 'TC'],
    ['zh-Hant-HK', 'HK'],
  ])('takes Han characters for %s from the %s font', async (language, region) => {
    const files = ['HK', 'JP', 'KR', 'SC', 'TC'].map((name) => makeFont({ family: `Han ${name}`, characters: '直' }));
    expect(facesOf((await openFonts({ files })).shape('serif', '直', { language }))).toEqual([`Han${region}-Regular`]);
  });

  it('drops control and zero-width characters', async () => {
    const { shape } = await openFonts();
    const shaped = shape('sans-serif', 'a\u200bb\u00adc\u2060d\u0007e\ufeff');
    expect(glyphsOf(shaped).map((glyph) => glyph.text)).toEqual([...'abcde']);
    expect(shaped.width).toBe(shape('sans-serif', 'abcde').width);
    expect(shape('sans-serif', '\u200b').runs).toEqual([]);
  });

  it.each([
    ['\u2007', 60],
    ['\u2003', 100],
    ['\u2009', 20],
    ['\u3000', 100],
  ])('gives the space %j its width in a font that lacks it', async (space, width) => {
    const { shape } = await openFonts({ files: [makeFont({ family: 'F', characters: ' 0123456789' })] });
    expect(shape('F', space).width).toBeCloseTo(width);
  });

  it('shows a sign for what no font has, and names each character in one warning', async () => {
    const { shape, warnings } = await openFonts();
    const [sign] = glyphsOf(shape('sans-serif', '\u{10fffd}'));
    expect(sign).toMatchObject({ id: glyphsOf(shape('sans-serif', '\ufffd'))[0].id, text: '\u{10fffd}' });
    shape('serif', '样\u{10fffd}');
    expect(warnings()).toMatchObject([{ code: 'missing-glyph', message: 'No font has U+10FFFD, U+6837 (样)' }]);
  });

  it("shows the user's sign, and warns again in the next conversion", async () => {
    const first = await openFonts({ missingGlyph: '?' });
    const second = await openFonts({ library: first.library, missingGlyph: '?' });
    for (const { shape, warnings } of [first, second]) {
      expect(shape('serif', '样').width).toBe(shape('serif', '?').width);
      expect(warnings()).toHaveLength(1);
    }
  });
});
