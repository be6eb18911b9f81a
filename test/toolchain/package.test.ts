// The built package, beside its declared dependencies and nothing else, as an installation leaves it.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder.js';
import { readPdf } from '../support/read-pdf.js';

const PROGRAM = `import { convert, type Figure } from 'tabfig';
const figure: Figure = await convert({ file: 't.html' }, { maxWidth: '345pt', overflow: 'scale', systemFonts: false });
await figure.save('library.pdf');
// @ts-expect-error
export const wrong = () => convert({ html: '' }, { overflow: 'clip' });
`;

test('the command, the library and its types work with only the dependencies', () => {
  const { root, path, list } = folderWith({
    't.html': Buffer.from('<table><td>Größe <math><mi>x</mi></math></table>', 'latin1'),
    'program.mts': PROGRAM,
  });
  const node = (cwd: string, ...args: string[]) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  node('.', '--import', 'tsx', 'scripts/build.ts', path('node_modules/tabfig/dist'));
  for (const name of ['bin', 'package.json']) cpSync(name, path(`node_modules/tabfig/${name}`), { recursive: true });
  expect(list()).toContain('node_modules/tabfig/dist/LICENSES.txt');
  for (const name of [...Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies), '@types/node']) {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(resolve('node_modules', name), path(`node_modules/${name}`));
  }

  expect(node(root, 'node_modules/tabfig/bin/tabfig.js', 't.html', '--no-system-fonts')).toBe('t.pdf\nt.png\nt.tex\n');
  const compiler = resolve('node_modules/typescript/bin/tsc');
  node(root, compiler, 'program.mts', '--strict', '--module', 'nodenext', '--target', 'es2023', '--types', 'node');
  node(root, 'program.mjs');
  for (const name of ['t.pdf', 'library.pdf']) expect(readPdf(readFileSync(path(name))).text).toContain('Größe');
});
