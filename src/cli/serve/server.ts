import { existsSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import { type Drawing, Engine, strictError } from '../../api/engine.js';
import { pageSizes, pathTarget, toFiles, toPdf, toPicture } from '../../api/formats.js';
import { OPTIONS } from '../../api/option-table.js';
import { checkOptions, optionError, type Settings, type Spelling } from '../../api/options.js';
import { checkRoom } from '../../api/render-settings.js';
import { TabfigError, Warnings } from '../../base/diagnostics.js';
import { reasonOf } from '../../base/system-error.js';
import type { Input } from '../../load/index.js';
import { type FileSet, writeFiles } from '../../output/save/index.js';
import { pathKey } from '../plan.js';
import { describeError } from '../report.js';
import type { Line } from './lines.js';
import { NAMINGS, toLibraryNames, withoutFlags } from './naming.js';
import { checkRequest, parseLine, type Request } from './request.js';

/** Base64 by format: one item for a PDF or a snippet, and one a page for pictures. */
type Bytes = Record<string, string[]>;

interface Made extends FileSet {
  readonly bytes: Bytes | undefined;
}

const base64 = (content: Uint8Array | string) => Buffer.from(content).toString('base64');

function settingsOf({ options = {}, output }: Request, spell: Spelling): Settings {
  const defaults = output === undefined ? ({ format: ['pdf', 'png'] } as const) : {};
  const settings = checkOptions(OPTIONS, toLibraryNames(options, spell), defaults, spell);
  checkRoom(settings, spell);
  return settings;
}

async function inMemory(drawing: Drawing): Promise<Made> {
  const bytes: Bytes = {};
  for (const format of drawing.settings.format) {
    if (format === 'tex') throw optionError('a snippet names its PDF, so the format tex needs a file name');
    const contents: Uint8Array[] = [];
    if (format === 'pdf') contents.push(await toPdf(drawing));
    else for (const index of drawing.pages.keys()) contents.push(await toPicture(drawing, format, index + 1));
    bytes[format] = contents.map(base64);
  }
  return { files: [], stale: [], bytes };
}

function bytesOf({ files }: FileSet): Bytes {
  const bytes: Bytes = {};
  for (const { path, content } of files) {
    const format = extname(path).slice(1);
    bytes[format] = [...(bytes[format] ?? []), base64(content)];
  }
  return bytes;
}

async function make(drawing: Drawing, number: number, { output, each, bytes }: Request): Promise<Made> {
  if (output === undefined) return inMemory(drawing);
  const { stem, formats } = pathTarget(output, drawing.settings.format);
  const set = await toFiles(drawing, { stem: each ? `${stem}-${number}` : stem, formats });
  return { ...set, bytes: bytes ? bytesOf(set) : undefined };
}

function save(made: readonly Made[], input: Input): void {
  const files = made.flatMap((each) => each.files);
  const clash = 'file' in input && files.find(({ path }) => pathKey(path) === pathKey(String(input.file)));
  if (clash) throw new TabfigError('would-overwrite', `${clash.path} is an input`, { hint: 'Choose another name.' });
  writeFiles({ files, stale: made.flatMap((each) => each.stale) });
}

/** Answers requests, which share fonts and caches. One at a time, since each may have its own working folder. */
export class Server {
  readonly #engine = new Engine();
  readonly #home = process.cwd();

  /** Never rejects: a failure is an answer too. */
  async answer(line: Line): Promise<object> {
    const warnings = new Warnings();
    let id: unknown;
    let spell: Spelling = NAMINGS.camelCase;
    const notes = () => warnings.list().map((warning) => withoutFlags(warning, spell));
    try {
      const { id: givenId, ...fields } = parseLine(line);
      id = givenId;
      const request = checkRequest(fields);
      spell = NAMINGS[request.naming];
      this.#enter(request.cwd);
      return { id, figures: await this.#convert(request, spell, warnings), warnings: notes() };
    } catch (error) {
      if (process.env.TABFIG_DEBUG) console.error(error);
      return { id, error: withoutFlags(describeError(error), spell), warnings: notes() };
    } finally {
      // Windows can't remove a folder that a process is in.
      if (existsSync(this.#home)) process.chdir(this.#home);
    }
  }

  #enter(folder = '.'): void {
    try {
      process.chdir(resolve(this.#home, folder));
    } catch (cause) {
      throw new TabfigError('not-found', `can't work in the folder ${folder}: ${reasonOf(cause)}`, { cause });
    }
  }

  async #convert(request: Request, spell: Spelling, warnings: Warnings): Promise<object[]> {
    const settings = settingsOf(request, spell);
    // Loading checks its shape.
    const input = request.input as Input;
    const drawings = await this.#engine.draw({ input, settings, each: request.each, warnings });
    const made: Made[] = [];
    for (const drawing of drawings) made.push(await make(drawing, made.length + 1, request));
    const refusal = settings.strict && strictError(warnings.list());
    if (refusal) throw refusal;
    save(made, input);
    return drawings.map((drawing, index) => {
      const { files, bytes } = made[index] as Made;
      return { files: files.map(({ path }) => path), pages: pageSizes(drawing), scale: drawing.scale, bytes };
    });
  }
}
