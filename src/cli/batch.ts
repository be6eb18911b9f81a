import { type Drawing, Engine } from '../api/engine.js';
import { pageSizes, type Target, toPdf, toPicture } from '../api/formats.js';
import { TabfigError, Warnings } from '../base/diagnostics.js';
import type { FileSet } from '../output/save/index.js';
import { EXIT, exitStatusOf } from './command.js';
import type { RunSettings } from './convert-options.js';
import { labelOf, pathKey, type Task } from './plan.js';
import { clearProgress, describeError, printError, printWarning, showProgress } from './report.js';
import { checkStrict, makeFiles, overwriteError, saveFiles } from './save.js';

async function streamedBytes(drawing: Drawing, format: Exclude<Task['target'], Target>): Promise<Uint8Array> {
  if (format === 'pdf') return toPdf(drawing);
  if (drawing.pages.length === 1) return toPicture(drawing, format, 1);
  throw new TabfigError('too-many-pages', `standard output takes one picture, not ${drawing.pages.length} pages`, {
    hint: 'Write to files, or use --single-page or --format pdf.',
  });
}

/** One run of the command over its inputs, which share fonts and caches. */
export class Batch {
  readonly #engine = new Engine();
  readonly #settings: RunSettings;
  readonly #tasks: readonly Task[];
  readonly #inputFiles: ReadonlySet<string>;
  /** Who wrote each file. Page and match numbers can make names clash that the plan couldn't foresee. */
  readonly #writers = new Map<string, Task>();

  constructor(tasks: readonly Task[], settings: RunSettings) {
    this.#tasks = tasks;
    this.#settings = settings;
    this.#inputFiles = new Set(tasks.flatMap(({ input }) => ('file' in input ? pathKey(String(input.file)) : [])));
  }

  /** Converts one input and reports on it. Resolves to its exit status. */
  async convert(task: Task, onFile?: (path: string) => void): Promise<number> {
    const settings = this.#settings;
    const warnings = new Warnings();
    try {
      this.#progress(task, 'laying out');
      const drawings = await this.#engine.draw({ input: task.input, settings, each: settings.each, warnings, onFile });
      const { target } = task;
      if (typeof target === 'string') this.#stream(task, await streamedBytes(drawings[0] as Drawing, target), warnings);
      else await this.#save(task, target, drawings, warnings);
      return EXIT.done;
    } catch (error) {
      this.#printWarnings(task, warnings);
      printError(error, labelOf(task.name));
      const line = { input: task.name, files: [], error: describeError(error), warnings: warnings.list() };
      if (settings.json) process.stdout.write(`${JSON.stringify(line)}\n`);
      return exitStatusOf(error);
    }
  }

  #stream(task: Task, bytes: Uint8Array, warnings: Warnings): void {
    checkStrict(this.#settings, warnings);
    this.#printWarnings(task, warnings);
    process.stdout.write(bytes);
  }

  async #save(task: Task, target: Target, drawings: readonly Drawing[], warnings: Warnings): Promise<void> {
    const sets = await makeFiles(drawings, target, this.#settings.each, (step) => this.#progress(task, step));
    checkStrict(this.#settings, warnings);
    for (const { path } of sets.flatMap((set) => set.files)) this.#claim(path, task);
    await saveFiles(sets);
    this.#printWarnings(task, warnings);
    for (const [index, set] of sets.entries()) this.#printResult(task, drawings[index] as Drawing, set);
  }

  #claim(path: string, task: Task): void {
    const key = pathKey(path);
    const writer = this.#writers.get(key) ?? task;
    if (writer !== task || this.#inputFiles.has(key)) {
      throw overwriteError(path, writer === task ? 'an input' : `the figure of ${writer.name}`);
    }
    this.#writers.set(key, task);
  }

  #progress(task: Task, step: string): void {
    if (this.#settings.quiet) return;
    const { length } = this.#tasks;
    showProgress(`${length > 1 ? `[${this.#tasks.indexOf(task) + 1}/${length}] ` : ''}${labelOf(task.name)}: ${step}`);
  }

  #printWarnings(task: Task, warnings: Warnings): void {
    clearProgress();
    if (!this.#settings.quiet) for (const warning of warnings.list()) printWarning(warning, labelOf(task.name));
  }

  #printResult(task: Task, drawing: Drawing, set: FileSet): void {
    const files = set.files.map((file) => file.path);
    const { scale, warnings } = drawing;
    const line = { input: task.name, files, pages: pageSizes(drawing), scale, warnings: warnings.list() };
    if (this.#settings.json) process.stdout.write(`${JSON.stringify(line)}\n`);
    else if (!this.#settings.quiet) process.stdout.write(`${files.join('\n')}\n`);
  }
}
