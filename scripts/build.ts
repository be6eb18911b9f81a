// Usage: tsx scripts/build.ts [--quick] [FOLDER]
// Bundles the library and the command into FOLDER (dist), whose cli.js can be run with node.
// --quick leaves out the type declarations and the licences, and doesn't minify.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, type Metafile, type OutputFile } from 'esbuild';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
/** How long a quick build keeps an earlier build's chunks, for a process that has yet to import them. */
const CHUNK_GRACE_MS = 10 * 60_000;

function readManifest(folder: string) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

function bundle(outdir: string, quick: boolean) {
  return build({
    absWorkingDir: ROOT,
    entryPoints: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
    outdir,
    chunkNames: 'chunks/[name]-[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
    // What users install stays outside; all else that is imported is a devDependency, and goes in.
    external: Object.keys(readManifest(ROOT).dependencies),
    // Bundled CommonJS calls require() for Node's own modules.
    banner: {
      js: "import{createRequire as __require_from}from'node:module';const require=__require_from(import.meta.url);",
    },
    minifyWhitespace: !quick,
    minifySyntax: !quick,
    lineLimit: 500,
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'warning',
  });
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

function writeLicences(metafile: Metafile, outdir: string): void {
  const folders = Object.keys(metafile.inputs).flatMap(
    (path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [],
  );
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

const { values, positionals } = parseArgs({ options: { quick: { type: 'boolean' } }, allowPositionals: true });
const outdir = positionals[0] ? resolve(positionals[0]) : join(ROOT, 'dist');
const quick = values.quick ?? false;
const { outputFiles, metafile } = await bundle(outdir, quick);
publish(outputFiles, outdir, quick ? CHUNK_GRACE_MS : Number.NEGATIVE_INFINITY);
if (!quick) {
  writeLicences(metafile, outdir);
  writeDeclarations(outdir);
}
