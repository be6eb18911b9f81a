import sharp from 'sharp';
import { expect } from 'vitest';
import { BLACK, type Color, WHITE } from '../../src/base/color.js';
import { Warnings } from '../../src/base/diagnostics.js';
import type { Rect } from '../../src/base/geometry.js';
import type { DisplayItem, Page, RectsItem, TextItem } from '../../src/display/list.js';
import { createFontLibrary } from '../../src/fonts/index.js';
import type { FontRequest } from '../../src/fonts/types.js';
import { writePdf } from '../../src/output/pdf/index.js';
import { writePng } from '../../src/output/png/index.js';
import { writeSvg } from '../../src/output/svg/index.js';
import { request } from '../support/font-request.js';
import { type Pixels, pixelsOf, type Rgb, readPdf } from '../support/read-pdf.js';

export const RED: Color = { r: 255, g: 0, b: 0, alpha: 1 };
export const BLUE: Color = { r: 0, g: 0, b: 255, alpha: 1 };

const resources = { load: () => Promise.reject(new Error('nothing is loaded')) };
export const fonts = await createFontLibrary({ systemFonts: false }).open({
  fontFaces: [],
  resources,
  warnings: new Warnings(),
});

export function rect(x: number, y: number, width: number, height: number): Rect {
  return { x, y, width, height };
}

export function fill(color: Color, ...rects: Rect[]): RectsItem {
  return { kind: 'rects', color, rects };
}

export function text(words: string, x: number, y: number, font: Partial<FontRequest> = {}): TextItem {
  return {
    kind: 'text',
    x,
    y,
    run: fonts.get(request('sans-serif', { size: 16, ...font })).shape(words).runs[0],
    fill: BLACK,
  };
}

export function pageOf(items: readonly DisplayItem[], width = 100, height = 100): Page {
  return { width, height, paint: () => items };
}

export async function pdfOf(page: Page) {
  return readPdf(await writePdf([page], { subset: true }));
}

export async function decodePixels(file: Uint8Array, density?: number): Promise<Pixels> {
  const image = sharp(file, { density }).flatten({ background: 'white' });
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return pixelsOf(data, info.width, info.height);
}

/** Each writer's output as pixels, one to a px. */
export const RENDERERS: Record<string, (page: Page) => Promise<Pixels>> = {
  pdf: async (page) => (await pdfOf(page)).pages[0].pixels(),
  png: async (page) => decodePixels(await writePng(page, { dpi: 96, background: WHITE })),
  svg: (page) => {
    const size = `width="${page.width}" height="${page.height}"`;
    return decodePixels(Buffer.from(writeSvg(page).replace(/width="\S+pt" height="\S+pt"/, size)));
  },
};

export function expectColor(actual: Rgb, expected: Rgb, tolerance = 6): void {
  const near = actual.map((channel, index) =>
    Math.abs(channel - expected[index]) <= tolerance ? expected[index] : channel,
  );
  expect(near).toEqual(expected);
}
