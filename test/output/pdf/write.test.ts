import sharp from 'sharp';
import { expect, test } from 'vitest';
import { scaling } from '../../../src/base/geometry.js';
import type { Bitmap, DisplayItem } from '../../../src/display/list.js';
import { rectPath } from '../../../src/display/path.js';
import { writePdf } from '../../../src/output/pdf/index.js';
import { fill, pageOf, pdfOf, RED, rect, text } from '../../display/support.js';
import { readPdf } from '../../support/read-pdf.js';

const blur = {
  region: rect(0, 0, 96, 48),
  primitives: [{ name: 'feGaussianBlur', attributes: { stdDeviation: '1' } }],
};
const latin1 = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');

test('text is placed in bp, and can be read back', async () => {
  const { pages, version } = await pdfOf(pageOf([text('Dose', 20, 40)], 200, 80));
  expect(version).toBe('1.5');
  expect(pages[0]).toMatchObject({ width: 150, height: 60, text: 'Dose' });
  expect(pages[0].characters[0]).toMatchObject({ x: 15, y: 30, size: 12 });
});

test('the page is never rounded up', async () => {
  const width = (345 * 96) / 72.27;
  const written = Number(
    /MediaBox \[ 0 0 (\S+)/.exec(latin1(await writePdf([pageOf([], width)], { subset: true })))?.[1],
  );
  expect(written).toBeLessThanOrEqual(width * 0.75);
  expect(written).toBeCloseTo(width * 0.75, 2);
});

test('transparency gives the page no group, and the bytes are the same every time', async () => {
  const page = pageOf([{ kind: 'group', opacity: 0.5, filter: blur, items: [text('Soft', 5, 20)] }]);
  const [first, second] = await Promise.all([1, 2].map(() => writePdf([page], { subset: true })));
  expect(latin1(first)).toBe(latin1(second));
  const pageObject = latin1(first)
    .split('endobj')
    .find((object) => object.includes('/MediaBox'));
  expect(pageObject).not.toContain('/Group');
});

test('only a filtered group is rasterised, at 300 dpi, and its text stays', async () => {
  const bytes = await writePdf(
    [pageOf([{ kind: 'group', filter: blur, items: [text('Soft', 5, 20)] }, text('Sharp', 5, 80)])],
    { subset: true },
  );
  expect(readPdf(bytes)).toMatchObject({ imageCount: 1, text: 'Soft\nSharp' });
  expect(latin1(bytes)).toMatch(/\/Width 30[01]\n\/Height 15[01]/);
});

test('a JPEG is passed through, once for all pages', async () => {
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'teal' } })
    .jpeg()
    .toBuffer();
  const bitmap: Bitmap = { format: 'jpeg', width: 8, height: 8, bytes };
  const page = pageOf([0, 50].map((x) => ({ kind: 'image', bitmap, rect: rect(x, 0, 40, 40) })));
  const pdf = await writePdf([page, page], { subset: true });
  expect(readPdf(pdf).imageCount).toBe(1);
  expect(Buffer.from(pdf).includes(bytes)).toBe(true);
});

test('links follow transforms and clips, stay text, and run no script', async () => {
  const links: DisplayItem[] = [
    { kind: 'link', rect: rect(10, 10, 30, 10), url: 'https://example.org/a)(\\é' },
    { kind: 'link', rect: rect(30, 0, 5, 5), url: 'https://example.org/hidden' },
    { kind: 'link', rect: rect(0, 0, 5, 5), url: ' JavaScript:alert(1)' },
  ];
  const pdf = await pdfOf(
    pageOf([{ kind: 'group', transform: scaling(2), clip: { path: rectPath(rect(0, 0, 20, 50)) }, items: links }]),
  );
  expect(pdf.pages[0].links).toEqual([{ url: 'https://example.org/a)(\\%C3%A9', rect: rect(15, 15, 15, 15) }]);
});

test('numbers that are huge or not numbers leave the file readable', async () => {
  const items = [fill(RED, rect(1e30, Number.NaN, 1, 1e-30)), text('Kept', 5, 20)];
  expect((await pdfOf(pageOf(items))).text).toBe('Kept');
});
