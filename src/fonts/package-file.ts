import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** Reads a file of a dependency. Node's resolver comes second, as it takes milliseconds to read a package's manifest. */
export function readPackageFile(specifier: string): Buffer {
  const { resolve } = createRequire(import.meta.url);
  const likely = resolve.paths(specifier)?.map((folder) => join(folder, specifier));
  return readFileSync(likely?.find((path) => existsSync(path)) ?? resolve(specifier));
}
