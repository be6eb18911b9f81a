import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const SOURCE = new URL('../src/', import.meta.url);
const guide = readFileSync(new URL('../docs/architecture.md', import.meta.url), 'utf8');
const order = [...guide.matchAll(/^\| `src\/(\w+)\/` /gm)].map(([, folder]) => folder);

test('the guide lists every folder of the source', () => {
  const folders = readdirSync(SOURCE, { withFileTypes: true }).filter((entry) => entry.isDirectory());
  expect(order.toSorted()).toEqual(folders.map(({ name }) => name).sort());
});

test('no folder imports from one that the guide lists after it', () => {
  const files = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' }).map((file) => file.replaceAll('\\', '/'));
  const rank = (file: string) => order.indexOf(file.split('/')[0]);
  const wrong = files
    .filter((file) => /\/.*\.ts$/.test(file))
    .flatMap((file) =>
      [...readFileSync(new URL(file, SOURCE), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
        .map(([, path]) => posix.join(posix.dirname(file), path))
        .filter((imported) => rank(imported) > rank(file))
        .map((imported) => `${file} imports ${imported}`),
    );
  expect(wrong).toEqual([]);
});
