// Pictures and fonts from end to end. test/load has the rules that they share with style sheets.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { createConverter, type Figure } from '../../src/index.js';
import { folderWith } from '../support/folder.js';
import { redirect, serve, silence } from '../support/loopback.js';
import { readPdf } from '../support/read-pdf.js';

const FONT = readFileSync(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSerifCondensed.ttf'));
const square = (background: string) =>
  sharp({ create: { width: 40, height: 40, channels: 3, background } })
    .png()
    .toBuffer();
const converter = () => createConverter({ systemFonts: false, padding: 0 });

const PAGE = '<base href="my site/"><link rel="stylesheet" href="css/é.css"><div></div><img src="grün%20100%25.png">a';
const SHEET = `@font-face { font-family: F; src: url("../font/ß 1.ttf") } body { font-family: F }
  div { width: 40px; height: 40px; background: url(röt.png) }`;
const SITE = {
  'my site/css/é.css': SHEET,
  'my site/css/röt.png': await square('#f00'),
  'my site/grün 100%.png': await square('#0f0'),
  'my site/font/ß 1.ttf': FONT,
};

async function look(figure: Figure) {
  const { pages, fonts } = readPdf(await figure.pdf());
  const pixels = pages[0].pixels();
  return { warnings: figure.warnings, colors: [pixels.at(20, 20), pixels.at(20, 60)], font: fonts[0].name };
}

const [RED, GREEN, BLUE] = [0, 1, 2].map((channel) => [0, 0, 0].with(channel, 255));
const COMPLETE = { warnings: [], colors: [RED, GREEN], font: expect.stringContaining('Condensed') };

test('local ones are found by names with spaces and accents, and a changed one is noticed', async () => {
  const { path, write } = folderWith({ ...SITE, 't.html': PAGE });
  const { convert } = converter();
  expect(await look(await convert({ file: path('t.html') }))).toEqual(COMPLETE);
  write('my site/css/röt.png', await square('#00f'));
  expect(await look(await convert({ file: path('t.html') }))).toEqual({ ...COMPLETE, colors: [BLUE, GREEN] });
});

test('remote ones are fetched once, even concurrently, and are as good the next time', async () => {
  const routes = Object.fromEntries(Object.entries(SITE).map(([name, body]) => [`/new/${encodeURI(name)}`, body]));
  const { origin, requests } = await serve({ ...routes, '/old': redirect('/new/'), '/new/': PAGE });
  const { convert } = converter();
  const run = async () => look(await convert({ url: `${origin}/old` }));
  expect([...(await Promise.all([run(), run()])), await run()]).toEqual([COMPLETE, COMPLETE, COMPLETE]);
  expect(requests.filter((path) => path in routes).sort()).toEqual(Object.keys(routes).sort());
});

test('a server that never answers costs its resources, and not the figure', async () => {
  const { origin } = await serve({ '/a.css': silence, '/f.ttf': silence, '/p.png': silence });
  const html = `<style>@import url(${origin}/a.css); @font-face { font-family: F; src: url(${origin}/f.ttf) }</style>
    <p style="font-family: F">text <img src="${origin}/p.png" alt="">`;
  const figure = await converter().convert({ html }, { timeout: 0.2 });
  expect(readPdf(await figure.pdf()).text.trim()).toBe('text');
  expect(figure.warnings.map(({ message }) => /\w\.(css|ttf|png)/.exec(message)?.[1])).toEqual(['css', 'ttf', 'png']);
});

test('a page from a URL reads no local picture or font', async () => {
  const { root } = folderWith({ 'p.png': await square('#f00'), 'f.ttf': FONT });
  const { origin } = await serve({
    '/': `<base href="file://${root}/"><style>@font-face { font-family: F; src: url(f.ttf) }</style>
      <p style="font-family: F">a<img src="p.png"><svg><image href="p.png" width="9" height="9"/></svg>`,
  });
  const figure = await converter().convert({ url: origin });
  const { imageCount, fonts } = readPdf(await figure.pdf());
  expect([imageCount, fonts.filter(({ name }) => name.includes('Condensed'))]).toEqual([0, []]);
  expect(figure.warnings.map(({ message }) => message)).toEqual(
    Array(2).fill(expect.stringContaining('may not read local files')),
  );
});
