import { appendFileSync, chmodSync, lstatSync, mkdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { stalePages, stampPage, writeFiles } from '../../../src/output/save/index.js';
import { folderWith } from '../../support/folder.js';

test('missing folders are made, and no temporary file stays', () => {
  const { path, list } = folderWith();
  expect(writeFiles({ files: [{ path: path('a/b/t.pdf'), content: 'x' }], stale: [] })).toEqual([path('a/b/t.pdf')]);
  expect(list()).toEqual(['a/b/t.pdf']);
});

test('when one file fails, all stay as they were', () => {
  const { path, list } = folderWith({ 't.pdf': 'old', 't_2.png': 'old' });
  mkdirSync(path('t.png'));
  const files = ['t.pdf', 't.png'].map((name) => ({ path: path(name), content: 'new' }));
  expect(() => writeFiles({ files, stale: [path('t_2.png')] })).toThrow(/can't write .*t\.png: it is a folder/);
  expect(list()).toEqual(['t.pdf', 't_2.png']);
  expect(readFileSync(path('t.pdf'), 'utf8')).toBe('old');
});

test('a symbolic link and the permissions are kept', () => {
  const { path } = folderWith({ 'paper/t.pdf': 'old' });
  chmodSync(path('paper/t.pdf'), 0o640);
  symlinkSync(path('paper/t.pdf'), path('t.pdf'));
  writeFiles({ files: [{ path: path('t.pdf'), content: 'new' }], stale: [] });
  expect(lstatSync(path('t.pdf')).isSymbolicLink()).toBe(true);
  expect(readFileSync(path('paper/t.pdf'), 'utf8')).toBe('new');
  expect(statSync(path('paper/t.pdf')).mode & 0o777).toBe(0o640);
});

const PICTURES = {
  png: await sharp({ create: { width: 3, height: 2, channels: 3, background: 'red' } })
    .png()
    .toBuffer(),
  svg: Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"/>\n'),
};

describe.each(['png', 'svg'] as const)('%s pages', (format) => {
  const page = (number: number, count: number) => stampPage(PICTURES[format], format, number, count);
  const stale = (folder, count: number) =>
    stalePages(folder.path('t'), format, count)
      .map((path) => basename(path, `.${format}`))
      .sort();
  const folderOf = (files: Record<string, Uint8Array>) =>
    folderWith(Object.fromEntries(Object.entries(files).map(([name, bytes]) => [`${name}.${format}`, bytes])));

  test('are still pictures when stamped', async () => {
    expect(
      (await sharp(page(1, 2), { failOn: 'warning' }).raw().toBuffer({ resolveWithObject: true })).info.width,
    ).toBe(3);
  });

  test('are stale when the new run would not replace them', () => {
    const folder = folderOf({ t: page(1, 1), t_1: page(1, 4), t_2: page(2, 4), t_4: page(4, 4) });
    expect(stale(folder, 2)).toEqual(['t', 't_4']);
    expect(stale(folder, 1)).toEqual(['t_1', 't_2', 't_4']);
  });

  test("are never someone else's, another figure's, a renamed copy or an edited one", () => {
    const edited = Buffer.from(page(6, 9));
    edited[20] ^= 1;
    const folder = folderOf({ t_3: PICTURES[format], t_4: page(1, 1), t_5: page(2, 9), t_6: edited, t_7: page(7, 9) });
    appendFileSync(folder.path(`t_7.${format}`), 'x');
    expect(stale(folder, 1)).toEqual([]);
  });
});
