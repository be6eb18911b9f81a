// Usage: npm run pictures
// Makes the pictures in docs/fitting.md: each is one figure's pages, side by side.
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { type ConvertOptions, createConverter } from '../src/index.js';
import { Random } from './random.js';

const DPI = 144;
const GAP = 24;
const STYLE = `<style>
  table { border-collapse: collapse; border-block: 1pt solid; font: 12px sans-serif }
  caption { padding-bottom: 4px; font-weight: bold }
  thead { border-bottom: 0.5pt solid }
  th, td { padding: 3px 8px; text-align: right }
  thead th[colspan] { text-align: center; border-bottom: 0.5pt solid #999 }
  tr > :first-child { text-align: left }
  tbody th { font-weight: normal; white-space: nowrap }
  .group { background: #e8eef7; font-style: italic }
  tfoot td { border-top: 0.5pt solid; font-size: 10px }
</style>`;

const random = new Random(7);
const values = (count: number): string =>
  random.repeat(count, count, () => `<td>${(20 + random.next() * 70).toFixed(1)}`);
const plots = (count: number, columns: number): string =>
  random.repeat(count, count, (index) => `<tr><th>Plot ${index + 1}${values(columns)}`);
const field = (name: string, count: number): string => `<tr><td colspan=3 class=group>${name}${plots(count, 2)}`;

const PICTURES: Record<string, readonly [html: string, options: ConvertOptions]> = {
  long: [
    `<table><caption>Barley yield</caption><thead><tr><th>Plot<th>Grain<th>Straw<tbody>
    ${field('North field', 5)}${field('Mill field', 4)}${field('Long field', 12)}${field('River field', 3)}
    <tfoot><tr><td colspan=3>Made-up values, in kg.</table>`,
    { maxHeight: 2.5 },
  ],
  wide: [
    `<table><caption>Barley yield by year</caption>
    <thead><tr><th rowspan=2>Plot${random.repeat(6, 6, (index) => `<th colspan=2>${2020 + index}`)}<tr>${'<th>Grain<th>Straw'.repeat(6)}
    <tbody>${plots(4, 12)}<tfoot><tr><td colspan=13>Made-up values, in kg, weighed after drying for two weeks under cover.</table>`,
    { maxWidth: 3.2 },
  ],
};

const converter = createConverter({ systemFonts: false, strict: true, dpi: DPI });
for (const [name, [html, options]] of Object.entries(PICTURES)) {
  const figure = await converter.convert({ html: STYLE + html }, options);
  const pixels = (points: number): number => Math.ceil((points * DPI) / 72) + GAP;
  const step = pixels(figure.pages[0]?.width ?? 0);
  const pages = await Promise.all(
    figure.pages.map(async (_, index) => ({
      input: Buffer.from(await figure.png({ page: index + 1 })),
      left: GAP + index * step,
      top: GAP,
    })),
  );
  const size = {
    width: GAP + step * pages.length,
    height: GAP + Math.max(...figure.pages.map(({ height }) => pixels(height))),
  };
  const path = fileURLToPath(new URL(`../docs/pictures/${name}.png`, import.meta.url));
  await sharp({ create: { ...size, channels: 3, background: '#d5dae1' } })
    .composite(pages)
    .png({ palette: true })
    .toFile(path);
  console.log(path);
}
