import { expect, test } from 'vitest';
import { styled } from './support.js';

const warningsOf = (css: string) => styled(`<style>${css}</style><p>a<b>b</b></p><p>c</p>`).warnings;

test.each([
  ['p { filter: blur(2px) }', '"filter: blur(2px)"'],
  ['p { --f: blur(2px); filter: var(--f) }', '"filter: var(--f)"'],
  ['p { background: conic-gradient(red, blue) }', '"background: conic-gradient(red, blue)"'],
  ['p { columns: 2 }', '"columns: 2"'],
  ['p { text-indent: 1em hanging }', '"text-indent: 1em hanging"'],
  ['p { width: attr(data-w px) }', '"width: attr(data-w px)"'],
  ['p { opacity: 0; animation: appear 1s forwards }', '"animation: appear 1s forwards"'],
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
  'p:hover, .unused { filter: blur(2px) }',
  'p { filter: blur(2px); filter: none }',
  'p { filter: opacity(100%) }',
  'p { filter: blur(2px); display: none }',
  '@media print { p { filter: blur(2px) } }',
  '@container (width > 1px) { b p { color: red } }',
])('%s changes nothing, and is not reported', (css) => expect(warningsOf(css)).toEqual([]));

test('a warning has the line of its declaration, or of the element', () => {
  const html = `\n<style>\n.unused { zoom: 2 }\n@media screen { p {\nmargin: 0;\nzoom: 2 } }</style><p>\n<b style="filter: blur(1px)">`;
  expect(styled(html).warnings.map(({ line }) => line)).toEqual([6, 7]);
});
