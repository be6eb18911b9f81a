// A sheet is an HTML file of small specimens, each after a comment that names it. The PNG beside it shows them as
// Chromium draws them, and `npx tsx test/paint/record.ts SHEET.html...` makes it anew.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import type { Figure } from '../../src/index.js';
import { decodePixels } from '../display/support.js';
import { type Pixels, readPdf } from '../support/read-pdf.js';
import { DPI, readSheet, TILE, tileAt } from './sheet.js';
import { converter } from './support.js';

/** In a channel of 255. Renderers blend and blur a little differently. */
const COLOR_TOLERANCE = 24;
/** In pixels, of which two make a px. Chromium moves edges to whole px. */
const REACH = 2;

export const FORMATS: Record<string, (figure: Figure) => Promise<Pixels>> = {
  pdf: async (figure) => readPdf(await figure.pdf()).pages[0].pixels(DPI),
  png: async (figure) => decodePixels(await figure.png({ dpi: DPI })),
  svg: async (figure) => {
    const size = `width="${TILE.width}" height="${TILE.height}"`;
    return decodePixels(Buffer.from((await figure.svg()).replace(/width="\S+pt" height="\S+pt"/, size)));
  },
};

/** Counts the pixels of `one` whose colour lies outside the range of those near the same place in `other`. */
function strayPixels(one: Pixels, other: Pixels): number {
  const { width, height } = TILE;
  const isStray = (x: number, y: number, channel: number) => {
    const value = one.data[(y * width + x) * 3 + channel];
    let [reachesDown, reachesUp] = [false, false];
    for (let row = Math.max(0, y - REACH); row <= Math.min(height - 1, y + REACH); row++) {
      for (let column = Math.max(0, x - REACH); column <= Math.min(width - 1, x + REACH); column++) {
        const near = other.data[(row * width + column) * 3 + channel];
        reachesDown ||= near <= value + COLOR_TOLERANCE;
        reachesUp ||= near >= value - COLOR_TOLERANCE;
        if (reachesDown && reachesUp) return false;
      }
    }
    return true;
  };
  let count = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (isStray(x, y, 0) || isStray(x, y, 1) || isStray(x, y, 2)) count++;
  }
  return count;
}

export function wrongPixels(actual: Pixels, expected: Pixels): number {
  return Math.max(strayPixels(actual, expected), strayPixels(expected, actual));
}

export function convertSpecimen(html: string, sheet: string): Promise<Figure> {
  return converter.convert({ html }, { baseUrl: pathToFileURL(sheet).href });
}

export async function recordedTile(sheet: string, index: number): Promise<Pixels> {
  const recorded = sharp(readFileSync(sheet.replace(/html$/, 'png')));
  return decodePixels(await recorded.extract({ ...tileAt(index), ...TILE }).toBuffer());
}

export function testSheet(sheet: string): void {
  describe(sheet, () => {
    test.each(readSheet(sheet).map((specimen, index) => [specimen.name, specimen, index] as const))(
      '%s',
      async (_, { html, allowance }, index) => {
        const figure = await convertSpecimen(html, sheet);
        expect(figure.warnings).toEqual([]);
        const expected = await recordedTile(sheet, index);
        for (const [format, draw] of Object.entries(FORMATS)) {
          const actual = await draw(figure);
          expect(actual, format).toMatchObject(TILE);
          expect(wrongPixels(actual, expected), format).toBeLessThanOrEqual(allowance);
        }
      },
    );
  });
}
