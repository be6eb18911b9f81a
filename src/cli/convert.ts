import { checkRoom } from '../api/render-settings.js';
import { Batch } from './batch.js';
import type { Command } from './command.js';
import { CONVERT_OPTIONS, CONVERT_SECTIONS } from './convert-options.js';
import { asFlag, readCommandLine } from './flags.js';
import { planTasks } from './plan.js';

export const convertCommand: Command = {
  usage: 'INPUT... [options]',
  summary:
    'Turn HTML tables into fitted PDF, PNG and LaTeX figures. An input is a file, a URL, or - for standard input',
  options: CONVERT_SECTIONS,
  examples: [
    ['table.html', 'table.pdf, table.png and table.tex, beside the input'],
    ['table.html -o fig/t1.pdf --max-width 345pt', 'A PDF alone, no wider than the \\the\\textwidth of your paper'],
    ["table.html -o fig/t1 --caption 'Dose & response' --label tab:dose", 'A numbered table, for \\input{fig/t1}'],
    ["https://example.org/report.html --select '#results' -o results", 'One table of a page, styled as it is there'],
    ['tables/*.html --out-dir fig --format pdf,tex', 'Many at once'],
    ['- -o t1.png --dpi 600 < table.html', 'From standard input'],
  ],
  epilogue: [
    "Lengths take in, cm, mm, bp, px or pt (TeX's, 1/72.27 in); a bare number is inches. Defaults are in [ ].",
    'Exit status: 0 done, 1 a conversion failed, 2 bad usage.',
  ].join('\n'),
  async run(args) {
    const { operands, options } = readCommandLine(args, CONVERT_OPTIONS);
    checkRoom(options, asFlag);
    const tasks = planTasks(operands, options);
    const batch = new Batch(tasks, options);
    if (options.watch) return (await import('./watch.js')).watch(batch, tasks, options.quiet ?? false);
    return batch.convertAll();
  },
};
