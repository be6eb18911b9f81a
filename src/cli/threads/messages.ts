import { TabfigError, type Warning } from '../../base/diagnostics.js';
import type { Request, Response } from '../../load/http.js';
import type { Outcome } from '../outcome.js';
import type { Task } from '../plan.js';

/** Copying an error to another thread keeps only its message and stack. */
export type PackedError = Omit<Warning, 'line'> | { readonly bug: Error };

export type ToWorker =
  | { readonly task: Task }
  | { readonly id: number; readonly response: Response }
  | { readonly id: number; readonly error: PackedError };

export type FromWorker = { readonly outcome: Outcome } | { readonly id: number; readonly request: Request };

export function pack(error: unknown): PackedError {
  if (error instanceof TabfigError) return { code: error.code, message: error.message, hint: error.hint };
  return { bug: error instanceof Error ? error : new Error(String(error)) };
}

export function unpack(error: PackedError): Error {
  return 'bug' in error ? error.bug : new TabfigError(error.code, error.message, { hint: error.hint });
}
