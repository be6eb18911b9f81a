// From a name on the command line to a document's jobs, and the folder where LaTeX ran.
import { existsSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { TabfigError } from '../../base/diagnostics.js';
import { readNamedFile } from '../../load/bytes.js';
import { type JobFile, parseJobFile } from './job-file.js';

export interface LatexDocument extends JobFile {
  readonly name: string;
  /** Absolute. The jobs' paths start here. */
  readonly root: string;
}

export async function readDocument(name: string): Promise<LatexDocument> {
  if (name === '-') return { ...parseJobFile(await text(process.stdin), 'standard input'), name, root: resolve() };
  const given = name.replace(/\.(tex|ltx|tabfig)$/i, '');
  // `pdflatex folder/paper` leaves its files in the current folder.
  const stem = [given, basename(given)].find((stem) => existsSync(`${stem}.tabfig`));
  if (stem === undefined) {
    throw new TabfigError('not-found', `there is no ${given}.tabfig`, {
      hint: 'Run LaTeX first, with \\usepackage{tabfig}. If it writes to a build folder, name the .tabfig file there.',
    });
  }
  const path = `${stem}.tabfig`;
  const isBesideSource = ['tex', 'ltx'].some((extension) => existsSync(`${stem}.${extension}`));
  const root = resolve(isBesideSource ? dirname(stem) : '.');
  return { ...parseJobFile((await readNamedFile(path)).toString(), path), name, root };
}
