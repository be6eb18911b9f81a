// For the R and Python packages, which are tested against the command that `npm run test:toolchain` has built.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';

/** Rejects with all that a failing program printed. */
export async function run(cwd: string, [program, ...args]: string[], variables: Record<string, string> = {}) {
  const env = { ...process.env, LC_ALL: 'C.UTF-8', TABFIG_BIN: resolve('bin/tabfig.js'), ...variables };
  return promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
}

/** A guide's fenced code, as one program. */
export function codeOf(guide: string): string {
  return [...readFileSync(guide, 'utf8').matchAll(/^```\w+\n(.*?)^```$/gms)].map(([, code]) => code).join('\n');
}
