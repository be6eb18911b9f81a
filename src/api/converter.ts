import { TabfigError } from '../base/diagnostics.js';
import type { Input, LoadResource } from '../load/index.js';
import { Engine, strictError } from './engine.js';
import { createFigure, type Figure } from './figure.js';
import { OPTIONS } from './option-table.js';
import { asInLibrary, checkOptions, type Given, optionError } from './options.js';
import { checkRoom } from './render-settings.js';

/** The command's flags, in camelCase. */
export type ConvertOptions = Given<typeof OPTIONS> & {
  /** The same as `fonts`. */
  readonly font?: string | readonly string[] | undefined;
};

/** Defaults for every conversion, and a loader of your own. */
export type ConverterOptions = ConvertOptions & { readonly loadResource?: LoadResource | undefined };

/** Holds fonts and caches for many conversions, which may run concurrently. */
export interface Converter {
  /** Makes one figure of the input, or of all that `select` matches. */
  convert(input: Input, options?: ConvertOptions): Promise<Figure>;
  /** Makes a figure of each match of `select`, or else of each outermost table. */
  convertEach(input: Input, options?: ConvertOptions): Promise<Figure[]>;
}

/** Options that people will try here, and where each belongs. */
const ELSEWHERE: ReadonlyMap<string, string> = new Map([
  ['each', 'Call convertEach() instead.'],
  ['output', 'Pass the path to figure.save().'],
  ['outDir', 'Pass the path to figure.save().'],
  ['loadResource', 'Pass it to createConverter().'],
]);

function refuseMisplaced(options: unknown): void {
  for (const name of Object.keys(options ?? {})) {
    const hint = ELSEWHERE.get(name);
    if (hint) throw new TabfigError('unknown-option', `unknown option ${name}`, { hint });
  }
}

export function createConverter({ loadResource, ...given }: ConverterOptions = {}): Converter {
  if (loadResource !== undefined && typeof loadResource !== 'function') {
    throw optionError('loadResource must be a function');
  }
  const defaults = checkOptions(OPTIONS, given);
  const engine = new Engine(loadResource);
  async function figures(input: Input, options: unknown, each: boolean): Promise<Figure[]> {
    refuseMisplaced(options);
    const settings = checkOptions(OPTIONS, options ?? {}, defaults);
    checkRoom(settings, asInLibrary);
    const drawings = await engine.draw({ input, settings, each });
    const refusal = settings.strict && strictError(drawings[0]?.warnings.list() ?? []);
    if (refusal) throw refusal;
    return drawings.map(createFigure);
  }
  return {
    convert: async (input, options) => (await figures(input, options, false))[0] as Figure,
    convertEach: (input, options) => figures(input, options, true),
  };
}

let shared: Converter | undefined;

function sharedConverter(): Converter {
  shared ??= createConverter();
  return shared;
}

/** Makes one figure of the input, or of all that `select` matches. */
export function convert(input: Input, options?: ConvertOptions): Promise<Figure> {
  return sharedConverter().convert(input, options);
}

/** Makes a figure of each match of `select`, or else of each outermost table. */
export function convertEach(input: Input, options?: ConvertOptions): Promise<Figure[]> {
  return sharedConverter().convertEach(input, options);
}
