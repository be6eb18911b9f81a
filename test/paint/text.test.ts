import { expect, test } from 'vitest';
import { expectColor } from '../display/support.js';
import { drawn } from './support.js';

const URL = 'https://example.org/a?b=1&c=2';

test('a link can be clicked over each of its lines, in PDF and SVG', async () => {
  const { page, figure } = await drawn(`<p style="width: 70px">see <a href="${URL}">two lines</a> here`);
  expect(page.links.map(({ url }) => url)).toEqual([URL, URL]);
  const isLinked = ({ x, y }: { x: number; y: number }) =>
    page.links.some(
      ({ rect }) => x + 1 > rect.x && x + 1 < rect.x + rect.width && y > rect.y && y < rect.y + rect.height,
    );
  const linked = page.characters.filter(isLinked).map(({ text }) => text);
  expect(linked.join('')).toBe('twolines');
  expect(await figure.svg()).toContain('href="https://example.org/a?b=1&amp;c=2"');
});

test.each([
  ['a block', `<a href="${URL}"><div style="width: 80px; height: 40px; background: red"></div></a>`],
  ['a picture', `<a href="${URL}"><svg width="80" height="40"><rect width="80" height="40"/></svg></a>`],
  [
    'a picture in a span',
    `<a href="${URL}"><b><svg width="80" height="40"><rect width="80" height="40"/></svg></b></a>`,
  ],
  [
    'a turned box',
    `<a href="${URL}" style="display: block; width: 40px; height: 80px; rotate: 90deg; background: red">`,
  ],
  ['an SVG shape', `<svg width="80" height="40"><a href="${URL}"><rect width="80" height="40"/></a></svg>`],
])('a link covers %s', async (_, html) => {
  const { page } = await drawn(html);
  const sizes = page.links.map(({ rect }) => [Math.round(rect.width), Math.round(rect.height)]);
  expect(sizes).toContainEqual([60, 30]);
});

test.each(['notes.html', '#top', 'javascript:alert(1)', 'data:text/html,a'])('%s is not a link', async (href) => {
  const svg = `<svg width="9" height="9"><a href="${href}"><rect width="9" height="9"/></a></svg>`;
  expect((await drawn(`<a href="${href}">text</a>${svg}`)).page.links).toEqual([]);
});

test.each([
  'text-shadow: 1px 1px red',
  'text-shadow: 0 0 3px red',
  'opacity: .5',
  'filter: grayscale(1)',
  'rotate: 30deg',
  '-webkit-text-stroke: 1px red',
])('text with %s is in the PDF once', async (css) => {
  expect((await drawn(`<p style="${css}">Once`)).pdf.text).toBe('Once');
});

test.each(['color: transparent', 'opacity: 0', 'visibility: hidden', 'position: absolute; clip-path: inset(50%)'])(
  'text with %s is not in the PDF',
  async (css) => expect((await drawn(`Seen<span style="${css}">Unseen</span>`)).pdf.text).toBe('Seen'),
);

test('text that should show a gradient takes its first colour, with a warning', async () => {
  const css = 'background: linear-gradient(red, blue); background-clip: text; color: transparent';
  const { page, warnings } = await drawn(`<p style="${css}">A<b>B</b>`);
  expect(page.characters).toMatchObject([{ color: [255, 0, 0] }, { color: [255, 0, 0] }]);
  expectColor(page.pixels().at(0, 0), [255, 255, 255]);
  expect(warnings).toMatchObject([{ code: 'unsupported-css' }]);
});
