// Usage: tsx scripts/build.ts [--quick] [FOLDER]
// Bundles the library and the command into FOLDER (dist).
// --quick leaves out the type declarations, the licences and the code cache, and doesn't minify.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';
import { longTable, typicalTable } from '../bench/inputs.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** How long a quick build keeps an earlier build's chunks, for a process that has yet to import them. */
const CHUNK_GRACE_MS = 10 * 60_000;

const MODULE_URL = "'use strict';const __module_url=require('node:url').pathToFileURL(__filename).href;";

interface OutputFile {
  readonly path: string;
  readonly contents: Uint8Array;
}

function readManifest(folder: string) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** pdf-lib's low-level objects import its standard fonts and its compressor, which are slow to load and never used. */
const withoutUnused: Plugin = {
  name: 'without-unused',
  setup(builder) {
    builder.onResolve({ filter: /^(@pdf-lib\/standard-fonts|pako)$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    builder.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'exports.FontNames = {};' }));
  },
};

function commonOptions(quick: boolean) {
  return {
    absWorkingDir: ROOT,
    bundle: true,
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    // What users install stays outside; all else that is imported is a devDependency, and goes in.
    external: Object.keys(readManifest(ROOT).dependencies),
    plugins: [withoutUnused],
    minifyWhitespace: !quick,
    minifySyntax: !quick,
    lineLimit: 500,
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'warning',
  } satisfies BuildOptions;
}

function bundleLibrary(outdir: string, quick: boolean) {
  return build({
    ...commonOptions(quick),
    entryPoints: { index: 'src/index.ts' },
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    format: 'esm',
    // Bundled CommonJS calls require() for Node's own modules.
    banner: {
      js: "import{createRequire as __require_from}from'node:module';const require=__require_from(import.meta.url);",
    },
  });
}

/** Large and seldom needed, and with no state in common with the rest. The command has each in a file of its own. */
const SELDOM_NEEDED: Readonly<Record<string, readonly [specifier: string, entry: string]>> = {
  mathjax: ['./typeset.js', 'src/graphics/math/typeset.ts'],
  'mathjax-tex': ['./tex.js', 'src/graphics/math/tex.ts'],
  help: ['./help.js', 'src/cli/help.ts'],
  encodings: ['@exodus/bytes/encoding.js', '@exodus/bytes/encoding.js'],
  sniffer: ['html-encoding-sniffer', 'html-encoding-sniffer'],
};

const leaveOutSeldomNeeded: Plugin = {
  name: 'leave-out-seldom-needed',
  setup(builder) {
    for (const [name, [specifier]] of Object.entries(SELDOM_NEEDED)) {
      const filter = new RegExp(`^${specifier.replaceAll('.', '\\.')}$`);
      builder.onResolve({ filter }, () => ({ path: `./chunks/${name}.cjs`, external: true }));
    }
  },
};

function bundleSeldomNeeded(outdir: string, quick: boolean) {
  return build({
    ...commonOptions(quick),
    entryPoints: Object.entries(SELDOM_NEEDED).map(([name, [, entry]]) => ({ in: entry, out: name })),
    outdir: join(outdir, 'chunks'),
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    define: { 'import.meta.url': '__module_url' },
    banner: { js: MODULE_URL },
  });
}

/** One function, in the form that bin/load-bundle.js expects. */
async function bundleCommand(outdir: string, quick: boolean) {
  const { outputFiles, metafile } = await build({
    ...commonOptions(quick),
    entryPoints: ['src/cli/main.ts'],
    plugins: [withoutUnused, leaveOutSeldomNeeded],
    format: 'cjs',
    // A script that is compiled from a cache can't import().
    supported: { 'dynamic-import': false },
    define: { 'import.meta.url': '__module_url' },
    banner: {
      js: `(function(module,require,__filename){${MODULE_URL}`,
    },
    footer: { js: '})' },
  });
  // esbuild escapes all but the characters in regular expressions and comments.
  const ascii = (outputFiles[0]?.text ?? '').replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const digest = createHash('sha256').update(ascii).digest('hex').slice(0, 16);
  return { metafile, file: { path: join(outdir, 'cli.cjs'), contents: Buffer.from(`${ascii}//${digest}`) } };
}

/** Chunks go first and each file appears whole, so the folder can be run at any moment of a build. */
function publish(files: readonly OutputFile[], outdir: string, graceMs: number): void {
  const chunks = join(outdir, 'chunks');
  mkdirSync(chunks, { recursive: true });
  const isEntry = (file: OutputFile) => Number(dirname(file.path) === outdir);
  for (const { path, contents } of files.toSorted((first, second) => isEntry(first) - isEntry(second))) {
    const temporary = join(outdir, `.${process.pid}.tmp`);
    writeFileSync(temporary, contents);
    renameSync(temporary, path);
  }
  const current = new Set(files.map((file) => file.path));
  for (const path of readdirSync(chunks).map((name) => join(chunks, name))) {
    const written = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (!current.has(path) && Date.now() - written >= graceMs) rmSync(path, { force: true });
  }
}

function licenceOf(folder: string): string {
  const { name, version, license } = readManifest(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

function writeLicences(metafiles: readonly Metafile[], outdir: string): void {
  const folders = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    .flatMap((path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const licences = [...new Set(folders)]
    .map((folder) => resolve(ROOT, folder))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map(licenceOf);
  writeFileSync(join(outdir, 'LICENSES.txt'), `${licences.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}

function writeDeclarations(outdir: string): void {
  const types = join(outdir, 'types');
  rmSync(types, { recursive: true, force: true });
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', types], {
    cwd: ROOT,
    stdio: 'inherit',
  });
}

/** In a process of its own, since the cache holds only for the V8 flags that made it. */
function writeCodeCache(outdir: string): void {
  for (const name of readdirSync(outdir)) if (name.endsWith('.cache')) rmSync(join(outdir, name));
  const typical = join(outdir, 'typical.html');
  writeFileSync(typical, typicalTable() + longTable(3));
  const args = [
    join(ROOT, 'scripts/code-cache.cjs'),
    join(outdir, 'cli.cjs'),
    typical,
    join(ROOT, 'test/layout/cases.html'),
  ];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
  rmSync(typical);
}

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const outdir = positionals[0] ? resolve(positionals[0]) : join(ROOT, 'dist');
const quick = values.quick ?? false;
const [library, command, seldom] = await Promise.all([
  bundleLibrary(outdir, quick),
  bundleCommand(outdir, quick),
  bundleSeldomNeeded(outdir, quick),
]);
publish(
  [...library.outputFiles, ...seldom.outputFiles, command.file],
  outdir,
  quick ? CHUNK_GRACE_MS : Number.NEGATIVE_INFINITY,
);
if (!quick) {
  writeLicences([command.metafile, seldom.metafile], outdir);
  writeDeclarations(outdir);
  writeCodeCache(outdir);
}
