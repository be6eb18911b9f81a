// Puts the package and the latexmk rule where TeX finds them, and where they travel with the document.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { writeFiles } from '../../output/save/index.js';
import { printNote } from '../report.js';

const RULE = 'tabfig.latexmkrc';
const USE_RULE = `do './${RULE}';`;

/** Returns the written paths. A latexmkrc that exists is the author's, and is left alone. */
export function initFolder(folder: string): string[] {
  const shipped = join(dirname(createRequire(import.meta.url).resolve('tabfig/package.json')), 'latex');
  const files = ['tabfig.sty', RULE].map((name) => ({
    path: join(folder, name),
    content: readFileSync(join(shipped, name), 'utf8'),
  }));
  const own = ['.latexmkrc', 'latexmkrc'].map((name) => join(folder, name)).find((path) => existsSync(path));
  if (own === undefined) files.push({ path: join(folder, 'latexmkrc'), content: `${USE_RULE}\n` });
  else if (!readFileSync(own, 'utf8').includes(RULE)) printNote(`to use the rule, add this to ${own}: ${USE_RULE}`);
  return writeFiles({ files, stale: [] });
}
