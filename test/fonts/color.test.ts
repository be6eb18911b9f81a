import sharp from 'sharp';
import { expect, it } from 'vitest';
import { readPdf } from '../support/read-pdf.js';
import { join, makeFont, u16, u32 } from './make-font.js';
import { copiedFrom, facesOf, openFonts, pdfOf, useSandbox } from './support.js';

useSandbox();

const RED = [255, 0, 0];
const WHITE = [255, 255, 255];
const EMOJI = { family: 'Emoji', characters: '😀❤ ' };

/** Blue, then red. */
const CPAL = join(u16(0, 2, 1, 2), u32(14), u16(0), [255, 0, 0, 255, 0, 0, 255, 255]);
/** Both characters are their own box in red. */
const layered = () =>
  makeFont({ ...EMOJI, tables: { CPAL, COLR: join(u16(0, 2), u32(14, 26), u16(2, 1, 0, 1, 2, 1, 1, 1, 1, 2, 1)) } });

async function draw(font: Buffer) {
  const bytes = await pdfOf((await openFonts({ files: [font] })).shape('sans-serif', '😀'));
  expect(copiedFrom(bytes)).toBe('😀');
  const pdf = readPdf(bytes);
  expect(pdf.fonts.map((font) => font.subtype)).toEqual(['Type0']);
  const pixels = pdf.pages[0].pixels();
  return { images: pdf.imageCount, at: (x: number, y: number) => pixels.at(20 + x, 120 - y) };
}

function redPng(): Promise<Buffer> {
  return sharp({ create: { width: 8, height: 14, channels: 3, background: 'red' } })
    .png()
    .toBuffer();
}

it('draws COLR layers as vectors', async () => {
  const { images, at } = await draw(layered());
  expect([images, at(20, 35), at(45, 35)]).toEqual([0, RED, WHITE]);
});

it('draws a COLR gradient', async () => {
  const line = join([0], u16(2, 0, 0, 0x4000, 0x4000, 1, 0x4000));
  const upwards = join([4, 0, 0, 16], u16(0, 0, 0, 700, 100, 0), line);
  const paints = join(u32(1), u16(1), u32(10), [10, 0, 0, 6], u16(1), upwards);
  const COLR = join(u16(1, 0), u32(0, 0), u16(0), u32(34, 0, 0, 0, 0), paints);
  const { images, at } = await draw(makeFont({ ...EMOJI, tables: { CPAL, COLR } }));
  expect([images, at(45, 35)]).toEqual([0, WHITE]);
  expect(at(20, 3)[2]).toBeGreaterThan(230);
  expect(at(20, 67)[0]).toBeGreaterThan(230);
});

it.each(['CBDT', 'sbix'])('places a picture from %s', async (table) => {
  const png = await redPng();
  // At 20 pixels to the em, one pixel to the right of the origin and two below it.
  const image = join([14, 8, 1, 12, 12], u32(png.length), png);
  const strike = join(u32(56, 24, 1, 0), Buffer.alloc(24), u16(1, 1), [20, 20, 32, 1]);
  const CBLC = join(u16(3, 0), u32(1), strike, u16(1, 1), u32(8), u16(1, 17), u32(4, 0, image.length));
  const end = 32 + png.length;
  const sbix = join(u16(1, 1), u32(1, 12), u16(20, 72), u32(24, 24, end, end, end), u16(1, -2), 'png ', png);
  const tables: Record<string, Buffer> = table === 'sbix' ? { sbix } : { CBLC, CBDT: join(u16(3, 0), image) };
  const { images, at } = await draw(makeFont({ ...EMOJI, outlines: 'none', tables }));
  expect([images, at(7, -8), at(43, 58)]).toEqual([1, RED, RED]);
  expect([at(3, 30), at(47, 30), at(20, 62), at(20, -12)]).toEqual(Array(4).fill(WHITE));
});

it.each([
  ['😀', 'Emoji-Regular'],
  ['😀\ufe0e', 'DejaVuSans'],
  [' \ufe0f', 'Arimo-Regular'],
  ['❤', 'DejaVuSans'],
  ['❤\ufe0f', 'Emoji-Regular'],
])('follows the presentation of %j', async (text, face) => {
  expect(facesOf((await openFonts({ files: [layered()] })).shape('sans-serif', text))).toEqual([face]);
});

it('draws emoji in black when there is no colour font', async () => {
  expect(facesOf((await openFonts()).shape('sans-serif', '❤\ufe0f'))).toEqual(['DejaVuSans']);
});
