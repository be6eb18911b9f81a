import { expect, test } from 'vitest';
import { isSnippet, writeSnippet } from '../../../src/output/latex/index.js';

const size = { width: 100, height: 100 };
const snippet = (options = {}, pdfName = 't.pdf') =>
  writeSnippet({ pages: [size, size], box: size, pdfName, options, liftedCaption: undefined });

test('every page is included, with one caption and one label', () => {
  expect(snippet({ caption: 'c', label: 'tab:a' }).match(/page=\d|\\caption\{c\}|\\label\{tab:a\}/g)).toEqual([
    '\\caption{c}',
    '\\label{tab:a}',
    'page=1',
    'page=2',
  ]);
});

test('a caption stays text', () => {
  expect(snippet({ caption: '5% & \\input{x}\n\n$' })).toContain('{5\\% \\& \\textbackslash{}input\\{x\\} \\$}');
});

test('a snippet is known by its first line alone', () => {
  expect([snippet(), `\\documentclass{article}\n${snippet()}`].map(isSnippet)).toEqual([true, false]);
});

test('a name that TeX would misread is refused', () => {
  expect(() => snippet({}, '5%.pdf')).toThrow(/TeX can't read/);
});
