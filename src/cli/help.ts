import yargs from 'yargs';
import manifest from '../../package.json' with { type: 'json' };
import type { Command } from './command.js';
import { asFlag } from './flags.js';

export const VERSION: string = manifest.version;

export function helpText(command: Command, subcommands: readonly Command[]): Promise<string> {
  // yargs lists examples last and in narrow columns, but they are what a newcomer should read first.
  const examples = command.examples.map(([line, meaning]) => `  # ${meaning}\n  tabfig ${line}`);
  const page = yargs([])
    .scriptName('tabfig')
    .detectLocale(false)
    .wrap(Math.min(110, process.stdout.columns || 110))
    .usage(`Usage: tabfig ${command.usage}\n\n${command.summary}.\n\nExamples:\n${examples.join('\n')}`)
    .help(false)
    .version(false);
  for (const { usage, summary } of subcommands) page.command(usage, summary);
  for (const [heading, table] of Object.entries(command.options)) {
    for (const [name, spec] of Object.entries(table)) {
      const shown = spec.default === undefined || spec.default === true ? '' : ` [${spec.default}]`;
      page.option(asFlag(name, spec).slice(2), {
        alias: spec.short,
        group: `${heading}:`,
        describe: spec.help + shown,
      });
    }
  }
  page.option('help', { alias: 'h', describe: 'Show this page' }).option('version', { describe: 'Show the version' });
  return (command.epilogue ? page.epilogue(command.epilogue) : page).getHelp();
}
