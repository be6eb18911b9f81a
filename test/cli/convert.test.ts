import { once } from 'node:events';
import { readFileSync, watch } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { CONVERT_OPTIONS, CONVERT_SECTIONS } from '../../src/cli/convert-options.js';
import { asFlag } from '../../src/cli/flags.js';
import { startTabfig, tabfig } from '../support/command.js';
import { folderWith } from '../support/folder.js';
import { serve } from '../support/loopback.js';
import { readPdf } from '../support/read-pdf.js';

const table = (text: string, rows = 1) =>
  `<table>${`<tr><td style="height: 80px">${text}</td></tr>`.repeat(rows)}</table>`;
const WARNS = `<link rel="stylesheet" href="no.css">${table('warned')}`;
const ONE_ERROR = /^tabfig: error: .+\n( {2}hint: .+\n)?$/;

function workspace(files: Record<string, string> = { 't.html': table('alpha') }) {
  const folder = folderWith(files);
  return {
    ...folder,
    run: (line: string, input?: string) => tabfig(folder.root, [...line.split(' '), '--no-system-fonts'], input),
    textOf: (name: string) => readPdf(readFileSync(folder.path(name))).text,
  };
}

describe('where files go', () => {
  test('by default, three files beside the input, and their paths on standard output', async () => {
    const { run, textOf } = workspace({ 'in/t.v2.html': table('alpha') });
    expect(await run('in/t.v2.html')).toMatchObject({
      status: 0,
      stdout: 'in/t.v2.pdf\nin/t.v2.png\nin/t.v2.tex\n',
      stderr: '',
    });
    expect(textOf('in/t.v2.pdf')).toBe('alpha');
  });

  test.each([
    ['-o fig/a.svg', ['fig/a.svg']],
    ['-o a.tex', ['a.pdf', 'a.tex']],
    ['-o 1.5 -f svg -f pdf', ['1.5.pdf', '1.5.svg']],
    ['-o fig/ -f pdf', ['fig/t.pdf']],
    ['--out-dir fig -f tex', ['fig/t.pdf', 'fig/t.tex']],
    ['--out-dir fig -o first.pdf -o last.pdf', ['fig/last.pdf']],
  ])('%s', async (flags, files) => {
    const { run, list } = workspace();
    await run(`t.html ${flags}`);
    expect(list()).toEqual([...files, 't.html']);
  });

  test('from standard input to standard output', async () => {
    const { run, list } = workspace({});
    expect(readPdf((await run('- -o -', table('piped'))).bytes).text).toBe('piped');
    expect((await run('- -o - -f svg', table('piped'))).stdout).toContain('<svg');
    expect(list()).toEqual([]);
  });

  test("a URL's figure is named after its last part", async () => {
    const { origin } = await serve({ '/a/r%C3%A9%20sult.html?x=1': table('remote') });
    const { run, textOf } = workspace({});
    await run(`${origin}/a/r%C3%A9%20sult.html?x=1 -f pdf`);
    expect(textOf('ré sult.pdf')).toBe('remote');
  });

  test('wildcards that the shell left are expanded', async () => {
    const { run } = workspace({
      'in/b(1).html': table('b'),
      'in/a.html': table('a'),
      'in/._a.html': '',
      'in/a-html': '',
    });
    expect(await run('in/*.html in/?(1).* -f pdf')).toMatchObject({ status: 0, stdout: 'in/a.pdf\nin/b(1).pdf\n' });
    expect((await run('in/*.htm')).stderr).toMatch(/can't read in\/\*\.htm: no such file/);
  });

  test('--each numbers the figures', async () => {
    const { run, textOf } = workspace({ 't.html': `${table('one')}<p>prose</p>${table('two')}` });
    expect((await run('t.html --each -f pdf')).stdout).toBe('t-1.pdf\nt-2.pdf\n');
    expect([textOf('t-1.pdf'), textOf('t-2.pdf')]).toEqual(['one', 'two']);
  });

  test("pages of an earlier, longer run go, and other people's files stay", async () => {
    const { run, list, write } = workspace({ 't.html': table('row', 3), 't_4.png': 'mine' });
    await run('t.html -f png --max-height 1.2in');
    expect(list()).toEqual(['t.html', 't_1.png', 't_2.png', 't_3.png', 't_4.png']);
    write('t.html', table('row'));
    await run('t.html -f png');
    expect(list()).toEqual(['t.html', 't.png', 't_4.png']);
  });

  test("a .tex that tabfig didn't write needs --force, and its own doesn't", async () => {
    const { run, list, path } = workspace({ 'paper.html': table('a'), 'paper.tex': '\\documentclass{article}' });
    expect(await run('paper.html')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/paper\.tex exists.*\n.*--force/),
    });
    expect(list()).toEqual(['paper.html', 'paper.tex']);
    expect(readFileSync(path('paper.tex'), 'utf8')).toBe('\\documentclass{article}');
    expect((await run('paper.html -f tex --force')).status).toBe(0);
    expect((await run('paper.html -f tex')).status).toBe(0);
  });

  test('an input is never overwritten', async () => {
    const { run } = workspace({ 't.svg': table('a') });
    expect(await run('t.svg -f svg')).toMatchObject({ status: 1, stderr: expect.stringMatching(/t\.svg is an input/) });
  });
});

describe('errors are one line and a hint, and write nothing', () => {
  test.each([
    ['no.html', 1, /can't read no\.html: no such file/],
    ['t.html -o t.html/fig', 1, /can't write t\.html\/fig\.\w+: a part of the path is not a folder/],
    ['t.html --select #none', 1, /#none/],
    ['t.html --css *{display:none}', 1, /nothing/],
    ['t.html --max-width wide', 2, /--max-width must be a length.*"wide"/],
    ['t.html --max-width 0.1', 2, /--max-width leaves no room/],
    ['t.html --max-widht 3', 2, /unknown option --max-widht\n.*--max-width/],
    ['t.html --caption', 2, /--caption needs a value/],
    ['t.html -f jpg', 2, /--format must be one or more of/],
    ['t.html --select td[', 2, /td\[/],
    ['t.html --margin 1cm', 2, /--margin needs --document/],
    ['t.html u.html -o x', 2, /--out-dir/],
    ['t.html t.htm', 2, /t\.html and t\.htm would both be written to t\.pdf/],
    ['t.html -o - -f tex', 2, /one format/],
    ['-', 2, /-o NAME/],
    ['--json', 2, /no input/],
  ])('%s', async (line, status, message) => {
    const { run, list } = workspace();
    const result = await run(line);
    expect(result.stderr).toMatch(message);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(ONE_ERROR) });
    expect(list()).toEqual(['t.html']);
  });
});

describe('batches and reports', () => {
  test('a bad input does not stop the rest, and --json has a line for each', async () => {
    const { run } = workspace({ 'a.html': '', 'b.html': WARNS });
    const { status, stdout } = await run('a.html b.html -f pdf --json');
    expect(status).toBe(1);
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toMatchObject([
      { input: 'a.html', files: [], error: { code: 'empty-input' } },
      {
        input: 'b.html',
        files: ['b.pdf'],
        pages: [{ width: expect.any(Number), height: expect.any(Number) }],
        scale: 1,
        warnings: [{ code: 'stylesheet-not-loaded', message: expect.any(String), hint: expect.any(String) }],
      },
    ]);
  });

  test("one input's page is not overwritten by another's figure", async () => {
    const { run } = workspace({ 'a.html': table('a', 2), 'a_1.html': table('b') });
    expect((await run('a.html a_1.html -f svg --max-height 1.2in')).stderr).toMatch(
      /a_1\.svg is the figure of a\.html/,
    );
  });

  test('a warning is printed, hidden by --quiet, and fatal with --strict', async () => {
    const { run, list } = workspace({ 't.html': WARNS });
    expect(await run('t.html -f pdf --strict')).toMatchObject({ status: 1, stdout: '' });
    expect(list()).toEqual(['t.html']);
    expect(await run('t.html -f pdf --quiet')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(await run('t.html -f pdf')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^tabfig: warning: t\.html: .*no\.css/),
    });
  });

  test('--watch outlives an error, and follows the input and its style sheet', async () => {
    const { root, write, textOf } = workspace({ 't.html': '' });
    const { printed } = startTabfig(root, ['t.html', '-f', 'pdf', '--watch', '--no-system-fonts']);
    const eventually = (check: () => void) => vi.waitFor(check, { timeout: 30_000 });
    await eventually(() => expect(printed().stderr).toMatch(/is empty.*watching/s));
    write('t.html', WARNS);
    await eventually(() => expect(textOf('t.pdf')).toBe('warned'));
    write('no.css', 'td { text-transform: uppercase }');
    await eventually(() => expect(textOf('t.pdf')).toBe('WARNED'));
  });

  test('an interruption while files are written leaves all of them, whole', async () => {
    const { root, list } = workspace({ 't.html': table('row', 300) });
    const { child } = startTabfig(root, ['t.html', '-f', 'svg', '--max-height', '1.2in', '--no-system-fonts']);
    const watcher = watch(root, () => child.kill('SIGINT'));
    await once(child, 'close');
    watcher.close();
    expect(list().filter((name) => !/^t_\d+\.svg$/.test(name))).toEqual(['t.html']);
    expect(list()).toHaveLength(301);
  });
});

describe('help', () => {
  const flags = Object.entries(CONVERT_OPTIONS).map(([name, spec]) => asFlag(name, spec));
  const lacking = (text: string) => flags.filter((flag) => !new RegExp(`${flag}(?![\\w-])`).test(text));

  test('every flag is in one section of --help, and in the manual', async () => {
    expect(Object.values(CONVERT_SECTIONS).flatMap(Object.keys).sort()).toEqual(Object.keys(CONVERT_OPTIONS).sort());
    const { stdout, status } = await tabfig('.', ['--help']);
    expect([status, lacking(stdout)]).toEqual([0, []]);
    expect(lacking(readFileSync('docs/cli.md', 'utf8'))).toEqual([]);
  });

  test('--version, and the help of a subcommand', async () => {
    expect((await tabfig('.', ['--version'])).stdout.trim()).toBe(
      JSON.parse(readFileSync('package.json', 'utf8')).version,
    );
    expect((await tabfig('.', ['fonts', '-h'])).stdout).toMatch(/^Usage: tabfig fonts/);
  });
});
