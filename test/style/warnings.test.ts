import { expect, test } from 'vitest';
import { styled } from './support.js';

const warningsOf = (css: string) => styled(`<style>${css}</style><p>a<b>b</b></p><p>c</p>`).warnings;

test.each([
  ['p { filter: url(#glow) }', '"filter: url(#glow)"'],
  ['p { --f: multiply; mix-blend-mode: var(--f) }', '"mix-blend-mode: var(--f)"'],
  ['p { background: paint(ripple) }', '"background: paint(ripple)"'],
  ['p { columns: 2 }', '"columns: 2"'],
  ['p { text-indent: 1em hanging }', '"text-indent: 1em hanging"'],
  ['p { width: attr(data-w px) }', '"width: attr(data-w px)"'],
  ['p { opacity: 0; animation: appear 1s forwards }', '"animation: appear 1s forwards"'],
  ['p { contain: layout paint }', '"contain: layout paint"'],
  [':root { color-scheme: only dark }', '"color-scheme: only dark"'],
  ['p { -webkit-text-security: disc }', '"-webkit-text-security: disc"'],
  ['p { display: flex; column-rule: 1px solid }', '"column-rule: 1px solid"'],
  ['p { background: url(a.png); background-attachment: fixed }', '"background-attachment: fixed"'],
  ['p { clip-path: path("M0 0") }', '"clip-path: path("M0 0")"'],
  ['p::first-letter { color: red }', '::first-letter'],
  ['@scope (p) { b { color: red } }', '@scope'],
  ['@container (width > 1px) { p b { color: red } }', '@container'],
])('%s is reported once', (css, what) => {
  expect(warningsOf(css)).toMatchObject([
    { code: 'unsupported-css', message: `CSS ${what} is not supported, and was left out` },
  ]);
});

test.each([
  'p { cursor: pointer; transition: all 1s; animation: pulse 1s; -webkit-font-smoothing: antialiased }',
  'p { mso-border-alt: solid; filter: progid:DXImageTransform.Microsoft.gradient(enabled=false); zoom: 1 }',
  'p { color-scheme: light dark; contain: style; column-rule: 1px solid; background: red fixed }',
  'p:hover, .unused { mix-blend-mode: multiply }',
  'p { zoom: 2; zoom: normal }',
  'p { mix-blend-mode: multiply; display: none }',
  '@media print { p { mix-blend-mode: multiply } }',
  '@container (width > 1px) { b p { color: red } }',
])('%s changes nothing, and is not reported', (css) => expect(warningsOf(css)).toEqual([]));

test('a warning has the line of its declaration, or of the element', () => {
  const html = `\n<style>\n.unused { zoom: 2 }\n@media screen { p {\nmargin: 0;\nzoom: 2 } }</style><p>\n<b style="mix-blend-mode: multiply">`;
  expect(styled(html).warnings.map(({ line }) => line)).toEqual([6, 7]);
});
