import { truncateSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { TabfigError } from '../../src/base/diagnostics.js';
import { LIMITS } from '../../src/base/limits.js';
import { folderWith } from '../support/folder.js';
import { serve } from '../support/loopback.js';
import { load } from './support.js';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const TEXT = 'Größe 5 € “x”';
const IN_1252 = 'Gr\xf6\xdfe 5 \x80 \x93x\x94';

describe('encodings', () => {
  const utf16 = (text: string) => Buffer.from(text, 'utf16le');
  const utf32 = (text: string) => new Uint8Array(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer);

  test.each([
    ['undeclared UTF-8', Buffer.from(`<p>${TEXT}`)],
    ['undeclared windows-1252', latin1(`<p>${IN_1252}`)],
    ['a mark that outranks <meta>', Buffer.from(`\uFEFF<meta charset=koi8-r><p>${TEXT}`)],
    ['UTF-16 from PowerShell', utf16(`\uFEFF<meta charset=utf-8>\r\n<p>${TEXT}\r\n`)],
    ['big-endian UTF-16', utf16(`\uFEFF<p>${TEXT}`).swap16()],
    ['unmarked UTF-16', utf16(`<p>${TEXT}`)],
    ['UTF-32', utf32(`\uFEFF<p>${TEXT}`)],
    [
      'Latin-1, meaning windows-1252',
      latin1(`<META HTTP-EQUIV=Content-Type CONTENT="text/html; charset=iso-8859-1"><p>${IN_1252}`),
    ],
    ['a <meta> that claims UTF-16', Buffer.from(`<meta charset=utf-16><p>${TEXT}`)],
    ['a <meta> in a comment', Buffer.from(`<!-- <meta charset=koi8-r> --><p>${TEXT}`)],
    ['an unknown label', Buffer.from(`<meta charset=nonsense><p>${TEXT}`)],
  ])('%s', async (_, html) => {
    expect(await load({ html })).toMatchObject({ text: TEXT, warnings: [] });
  });

  test.each([
    ['<meta charset=shift_jis><p>\x95\x5c', '表'],
    [`<style>${' '.repeat(2000)}</style><meta charset="windows-1251"><p>\xc4\xe0`, 'Да'],
    ['<?xml version="1.0" encoding="ISO-8859-7"?><p>\xe2', 'β'],
  ])('a declared encoding gives %#', async (html, text) => {
    expect(await load({ html: latin1(html) })).toMatchObject({ text, warnings: [] });
  });

  test('the header outranks <meta>, and the option outranks both', async () => {
    const { origin } = await serve({
      '/': (response) =>
        response
          .setHeader('content-type', 'text/html; charset=windows-1251')
          .end(latin1('<meta charset=utf-8><p>\xe2')),
    });
    expect((await load({ url: origin })).text).toBe('в');
    expect((await load({ url: origin }, { encoding: 'greek' })).text).toBe('β');
  });

  test.each([
    [latin1(`<meta charset=utf-8><p>${IN_1252}`), /some of its bytes are not/],
    [Buffer.from(`<meta charset=latin1><p>${TEXT}`), /looks like UTF-8/],
    [latin1('<meta charset=shift_jis><p>\x95\xff'), /says that it is SHIFT_JIS/],
    [latin1('<p>\xd2\xe0\xe1\xeb\xe8\xf6\xe0'), /declares no encoding/],
    [latin1('<p>\x95\x5c\x83\x54'), /declares no encoding/],
    [latin1('<p>Wroc\xb3aw'), /declares no encoding/],
    [latin1('<p>caf\xc3\xa9 \x96'), /looks like UTF-8 with a stray byte/],
  ])('a doubtful encoding is a warning (%#)', async (html, message) => {
    expect((await load({ html })).warnings).toMatchObject([
      { code: 'encoding', message: expect.stringMatching(message) },
    ]);
  });

  test('the warning has the line, and Western punctuation raises none', async () => {
    const western = latin1(
      '<p>\x84Gr\xf6\xdfe\x93 \x93a\xe7\xe3o\x94 5 m\xb3 \xa35 \xa0\xa0\xa0\xa0\xa0\xa0 \x97\x97\x97\x97 \x82a\x91',
    );
    expect((await load({ html: western })).warnings).toEqual([]);
    expect((await load({ html: latin1('<meta charset=utf-8>\n\n\xe9') })).warnings).toMatchObject([{ line: 3 }]);
  });

  test('an unknown encoding is a bad option', async () => {
    await expect(load({ html: '<p>a' }, { encoding: 'klingon' })).rejects.toMatchObject({ code: 'invalid-option' });
  });
});

describe('bad input', () => {
  test.each([
    ['empty-input', /is empty/, ''],
    ['empty-input', /is empty/, '\uFEFF \r\n'],
    ['not-html', /is a PDF/, '%PDF-1.5\n'],
    ['not-html', /is a picture/, latin1('\x89PNG\r\n')],
    ['not-html', /\.xlsx/, latin1('PK\x03\x04')],
    ['not-html', /gzip/, gzipSync('<p>a')],
    ['not-html', /binary/, Uint8Array.from({ length: 999 }, (_, index) => (index * 37) % 251)],
  ])('%s: %s', async (code, message, content) => {
    const file = folderWith({ 't.html': content }).path('t.html');
    await expect(load({ file })).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('a missing file, a folder and a 404 each have their own error', async () => {
    const { root, path } = folderWith();
    const { origin } = await serve({});
    await expect(load({ file: path('no.html') })).rejects.toMatchObject({ code: 'not-found' });
    await expect(load({ file: root })).rejects.toMatchObject({ code: 'is-folder' });
    await expect(load({ url: origin })).rejects.toMatchObject({
      code: 'http-error',
      message: `can't load ${origin}: the server answered 404 Not Found`,
    });
  });

  test.each([
    ['<p>a'],
    [null],
    [{}],
    [{ html: 1 }],
    [{ html: 'a', file: 'b' }],
    [{ url: 'file:///a' }],
    [{ url: 'http://' }],
  ])('%j is no input', async (input) => {
    await expect(load(input as never)).rejects.toMatchObject({ code: 'invalid-input' });
  });

  test('a file or an endless stream over the limit is refused', async () => {
    const file = folderWith({ 't.html': '<p>' }).path('t.html');
    truncateSync(file, LIMITS.inputBytes + 1);
    await expect(load({ file })).rejects.toThrow(/over the limit of 256 MB/);
    const chunk = Buffer.alloc(1 << 20, 'a');
    const stream = new Readable({ read: () => stream.push(chunk) });
    await expect(load({ stream })).rejects.toMatchObject({ code: 'limit-exceeded' });
  });

  test('a file without tags is drawn, with a warning', async () => {
    expect(await load({ html: Buffer.from('a,b') })).toMatchObject({ text: 'a,b', warnings: [{ code: 'no-markup' }] });
  });
});

describe('tables that need scripts', () => {
  const widget = (name: string) =>
    `<div class="${name} html-widget" id="w"></div><script type="application/json" data-for="w">{}</script>`;
  const nothing = new TabfigError('nothing-visible', 'nothing');

  test.each([
    [widget('datatables'), /DT/, /kable/],
    [widget('reactable'), /reactable/, /opt_interactive/],
    ['<div data-pagedtable="false"><script data-pagedtable-source>{}</script></div>', /R Markdown/, /df_print/],
    ['<table id="t"></table><script>fill()</script>', /script/, /plain HTML/],
  ])('a missing table is named, with what to export instead (%#)', async (html, message, hint) => {
    const expected = {
      code: 'needs-scripts',
      message: expect.stringMatching(message),
      hint: expect.stringMatching(hint),
    };
    const { warnings, explain } = await load({ html });
    expect(warnings).toMatchObject([expected]);
    expect(explain(nothing)).toMatchObject(expected);
  });

  test("tinytable's styles are warned of", async () => {
    const html = `<script>var cells = [{ positions: [{ i: 1, j: 0 }], css_id: 'tinytable_css_x1' }];</script><table><td>a`;
    expect((await load({ html })).warnings).toMatchObject([{ code: 'needs-scripts', line: 1 }]);
  });

  test('scripts beside a finished table, and widgets beside a selection, pass in silence', async () => {
    const saved = '<div class="datatables html-widget"><table><td>a</table></div><script>go()</script>';
    expect((await load({ html: saved })).warnings).toEqual([]);
    expect((await load({ html: `${widget('plotly')}<table><td>a` }, { select: 'table' })).warnings).toEqual([]);
  });

  test("a workbook's frame set points to its sheet", async () => {
    const { explain } = await load({ html: '<frameset><frame src="Book_files/sheet001.htm"></frameset>' });
    expect(explain(nothing)).toMatchObject({ hint: 'Convert Book_files/sheet001.htm instead.' });
  });
});
