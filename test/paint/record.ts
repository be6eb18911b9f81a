// Records how Chromium draws the sheets that are named as arguments. It needs the Liberation fonts, whose shapes the
// built-in fonts share. CHROMIUM is the browser's path.
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import sharp, { type OverlayOptions } from 'sharp';
import { COLUMNS, DPI, readSheet, TILE, tileAt } from './sheet.js';

const scale = DPI / 96;
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--font-render-hinting=none', '--enable-font-subpixel-positioning', '--disable-lcd-text', '--disable-gpu'],
});
const viewport = { width: TILE.width / scale, height: TILE.height / scale };
const page = await browser.newPage({ viewport, deviceScaleFactor: scale, offline: true });

for (const sheet of process.argv.slice(2)) {
  await page.goto(pathToFileURL(sheet).href);
  const tiles: OverlayOptions[] = [];
  for (const { html } of readSheet(sheet)) {
    await page.setContent(html);
    tiles.push({ input: await page.screenshot(), ...tileAt(tiles.length) });
  }
  const size = { width: COLUMNS * TILE.width, height: Math.ceil(tiles.length / COLUMNS) * TILE.height };
  await sharp({ create: { ...size, channels: 3, background: 'white' } })
    .composite(tiles)
    .png({ compressionLevel: 9, adaptiveFiltering: true })
    .toFile(sheet.replace(/html$/, 'png'));
}
await browser.close();
