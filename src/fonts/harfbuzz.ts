import type * as HarfBuzz from 'harfbuzzjs';

/** Set once `startHarfBuzz` has resolved. Importing the package compiles WebAssembly, so that waits for a use. */
export let hb: typeof HarfBuzz;

export async function startHarfBuzz(): Promise<void> {
  hb ??= await import('harfbuzzjs');
}
