import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Batch } from './batch.js';
import type { Task } from './plan.js';
import { printNote } from './report.js';

const POLL_MS = 150;

/** Polling sees what change events miss: a file replaced by renaming, one yet to be made, a network drive. */
function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    return 'missing';
  }
}

/** Converts each input now and whenever a file that it read changes, until the process is interrupted. */
export async function watch(batch: Batch, tasks: readonly Task[], quiet: boolean): Promise<never> {
  const filesRead = new Map<Task, Map<string, string>>();
  const convert = async (task: Task) => {
    // Versions are taken before each read, so a change during the conversion counts too.
    const versions = new Map<string, string>();
    await batch.convert(task, (path) => versions.set(path, versionOf(path)));
    filesRead.set(task, versions);
  };
  for (const task of tasks) await convert(task);
  if (!quiet) printNote('watching for changes; press Ctrl+C to stop');
  for (;;) {
    await sleep(POLL_MS);
    const changed = [...filesRead].filter(([, files]) => [...files].some(([path, seen]) => versionOf(path) !== seen));
    // Lets a program that has just emptied the file finish writing it.
    if (changed.length > 0) await sleep(POLL_MS / 3);
    for (const [task] of changed) await convert(task);
  }
}
