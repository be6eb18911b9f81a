import { availableParallelism } from 'node:os';
import { usageError } from '../command.js';

/** A thread takes about as long to start and warm up as this many small tables take. */
const INPUTS_PER_THREAD = 25;
/** Each has its own fonts and caches, and one main thread writes for all. */
const MOST_THREADS = 8;

/** How many threads convert a batch. */
export function threadsFor(inputs: number): number {
  const chosen = process.env.TABFIG_THREADS;
  // One thread already keeps a second core busy, with compiling, collecting garbage and drawing PNGs.
  if (!chosen) return Math.min(availableParallelism() - 1, Math.floor(inputs / INPUTS_PER_THREAD), MOST_THREADS);
  if (/^[1-9]\d*$/.test(chosen)) return Math.min(Number(chosen), inputs);
  throw usageError(`TABFIG_THREADS must be a whole number from 1, not ${JSON.stringify(chosen)}`);
}
