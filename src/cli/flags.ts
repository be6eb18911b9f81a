// Reads a command line with yargs' parser. The rest of yargs, which is slow to start, is loaded only for help.
import parse from 'yargs-parser';
import type { OptionSpec, OptionTable } from '../api/option-table.js';
import { type Checked, checkOptions, optionError, type Spelling, unknownOption } from '../api/options.js';

export function flagOf(name: string, spec: OptionSpec | undefined): string {
  return spec?.flag ?? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** A switch that is on by default is only ever written to turn it off. */
export const asFlag: Spelling = (name, spec) => `--${spec?.default === true ? 'no-' : ''}${flagOf(name, spec)}`;

export interface CommandLine<Table extends OptionTable> {
  readonly operands: readonly string[];
  readonly options: Checked<Table>;
}

function parserOptions(table: OptionTable): parse.Options {
  const flags = Object.entries(table).map(([name, spec]) => ({ ...spec, flag: flagOf(name, spec) }));
  const valued = flags.filter(({ kind }) => kind.shape !== 'switch').map(({ flag }) => flag);
  return {
    string: valued,
    narg: Object.fromEntries(valued.map((flag) => [flag, 1])),
    boolean: flags.filter(({ kind }) => kind.shape === 'switch').map(({ flag }) => flag),
    alias: Object.fromEntries(flags.flatMap(({ flag, short }) => (short ? [[flag, short]] : []))),
    configuration: {
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-numbers': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
    },
  };
}

export function readCommandLine<Table extends OptionTable>(args: readonly string[], table: Table): CommandLine<Table> {
  const { argv, error } = parse.detailed([...args], parserOptions(table));
  const dashed = (flag: string) => (flag.length === 1 ? `-${flag}` : `--${flag}`);
  if (error) {
    const flag = dashed(error.message.split(' ').at(-1) ?? '');
    throw optionError(`${flag} needs a value`, `Write one that starts with a dash as ${flag}=VALUE.`);
  }
  const { _: operands, ...flags } = argv;
  const given: Record<string, unknown> = {};
  for (const [flag, value] of Object.entries(flags)) {
    const [name, spec] = Object.entries(table).find((entry) => flagOf(...entry) === flag) ?? [];
    if (!name || !spec) throw unknownOption(dashed(flag), table, asFlag, 'tabfig --help lists the options.');
    // The last one wins, so that a script can override the flags that it was given.
    given[name] = Array.isArray(value) && spec.kind.shape !== 'list' ? value.at(-1) : value;
  }
  return { operands: operands.map(String), options: checkOptions(table, given, undefined, asFlag) };
}
