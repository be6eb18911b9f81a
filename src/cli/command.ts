import type { OptionTable } from '../api/option-table.js';
import { TabfigError } from '../base/diagnostics.js';

export const EXIT = { done: 0, failed: 1, usage: 2 } as const;

/** A way to run tabfig. To add one, declare it in a module of its own and list it in commands.ts. */
export interface Command {
  /** What follows `tabfig`. */
  readonly usage: string;
  readonly summary: string;
  /** By their headings in the help. */
  readonly options: Readonly<Record<string, OptionTable>>;
  readonly examples: readonly (readonly [line: string, meaning: string])[];
  readonly epilogue?: string;
  /** Takes the arguments after its name, for `readCommandLine`. Resolves to the exit status. */
  run(args: readonly string[]): Promise<number>;
}

export function usageError(message: string, hint?: string): TabfigError {
  return new TabfigError('usage', message, { hint });
}

const USAGE_CODES = new Set(['usage', 'invalid-option', 'unknown-option', 'bad-selector']);

export function exitStatusOf(error: unknown): number {
  const isUsage = error instanceof TabfigError && USAGE_CODES.has(error.code);
  return isUsage ? EXIT.usage : EXIT.failed;
}
