import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { tabfig } from '../support/command.js';
import { folderWith } from '../support/folder.js';
import { serve } from '../support/loopback.js';

afterEach(() => vi.unstubAllEnvs());

const rows = (count: number) => `<table>${'<tr><td style="height: 80px">row</td></tr>'.repeat(count)}</table>`;

function onThreads(threads: number | string, root: string, line: string) {
  vi.stubEnv('TABFIG_THREADS', String(threads));
  return tabfig(root, [...line.split(' '), '--no-system-fonts', '--max-height', '1.2in', '--dpi', '30']);
}

test('threads write and print what one thread does, and fetch a shared sheet once', async () => {
  const { origin, requests } = await serve({ '/house.css': 'td { color: red }', '/remote.html': rows(1) });
  const linking = (name: string) => `<link rel="stylesheet" href="${origin}/${name}">${rows(1)}`;
  const inputs = {
    'long.html': rows(30),
    'a.html': linking('house.css'),
    'b.html': linking('house.css'),
    'empty.html': '',
    'warns.html': linking('missing.css'),
    'long_1.html': rows(1),
    'c.html': linking('house.css'),
  };
  const run = async (threads: number) => {
    const { root, list, path } = folderWith(inputs);
    const line = `${Object.keys(inputs).join(' ')} ${origin}/remote.html ${origin}/gone.html --json`;
    const { status, stdout, stderr } = await onThreads(threads, root, line);
    return { status, stdout, stderr, files: list().map((name) => [name, readFileSync(path(name), 'latin1')]) };
  };
  const threaded = await run(3);
  expect(requests.filter((path) => path === '/house.css')).toHaveLength(1);
  expect(threaded).toEqual(await run(1));
  expect(threaded.stdout.match(/(?<="error":\{"code":")[\w-]+/g)).toEqual([
    'empty-input',
    'would-overwrite',
    'http-error',
  ]);
  expect(threaded.stderr).toMatch(/warns\.html: .*404/);
});

test("an old page's name that another input has just taken is not removed", async () => {
  const { root, write, list } = folderWith({
    'a.html': rows(2),
    'a_1.html': `<p hidden>${'<i>a</i>'.repeat(50_000)}</p>b`,
  });
  await onThreads(1, root, 'a.html -f svg');
  write('a.html', rows(1));
  await onThreads(2, root, 'a_1.html a.html -f svg');
  expect(list()).toEqual(['a.html', 'a.svg', 'a_1.html', 'a_1.svg']);
});

test('an input that exhausts its thread fails alone', async () => {
  const { root } = folderWith({ 'a.html': rows(150_000), 'b.html': rows(150_000), 'c.html': rows(1) });
  vi.stubEnv('NODE_OPTIONS', '--max-old-space-size=64');
  expect(await onThreads(2, root, 'a.html b.html c.html -f pdf')).toMatchObject({
    status: 1,
    stdout: 'c.pdf\n',
    stderr: expect.stringMatching(/a\.html: .*out of memory.*b\.html: .*out of memory/s),
  });
});

test('bad usage ends the batch at its first input', async () => {
  const { root, list } = folderWith({ 'a.html': rows(1), 'b.html': rows(1) });
  expect(await onThreads(2, root, 'a.html b.html --select td[')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^tabfig: error: a\.html: .*\n {2}hint: .*\n$/),
  });
  expect(await onThreads('many', root, 'a.html')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('TABFIG_THREADS'),
  });
  expect(list()).toHaveLength(2);
});
