// From one input's drawings to its files, for a batch and for the server alike.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Drawing, strictError } from '../api/engine.js';
import { type Target, toFiles } from '../api/formats.js';
import type { Settings } from '../api/options.js';
import { TabfigError, type Warnings } from '../base/diagnostics.js';
import { type FileSet, writeFiles } from '../output/save/index.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Holds back an interruption until a synchronous action is over. At other times it ends the process at once. */
async function uninterrupted(action: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const hold = (signal: NodeJS.Signals) => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, hold);
  try {
    action();
  } finally {
    // Signals are delivered when the event loop polls, which it surely has between two turns.
    await nextTurn();
    await nextTurn();
    for (const signal of SIGNALS) process.off(signal, hold);
    if (received) process.kill(process.pid, received);
  }
}

/** A set for each drawing, in memory. With `each`, their stems are numbered. */
export async function makeFiles(
  drawings: readonly Drawing[],
  target: Target,
  each: boolean | undefined,
  onProgress?: (step: string) => void,
): Promise<FileSet[]> {
  const sets: FileSet[] = [];
  for (const [index, drawing] of drawings.entries()) {
    const stem = each ? `${target.stem}-${index + 1}` : target.stem;
    sets.push(await toFiles(drawing, { ...target, stem }, onProgress));
  }
  return sets;
}

/** Call it once the files are made, since making them can warn too. */
export function checkStrict({ strict }: Pick<Settings, 'strict'>, warnings: Warnings): void {
  const refusal = strict && strictError(warnings.list());
  if (refusal) throw refusal;
}

export function overwriteError(path: string, what: string): TabfigError {
  return new TabfigError('would-overwrite', `${path} is ${what}`, { hint: 'Choose another name with -o.' });
}

export function saveFiles(sets: readonly FileSet[]): Promise<void> {
  const all = { files: sets.flatMap((set) => set.files), stale: sets.flatMap((set) => set.stale) };
  return uninterrupted(() => writeFiles(all));
}
