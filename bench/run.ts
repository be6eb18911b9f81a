// Usage: npm run bench -- [--ours] [WORD...]
// Times tabfig and the other converters that are installed. A WORD keeps the rows whose name has it. Needs GNU time.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium, tabfig, WEASYPRINT, WKHTMLTOPDF } from './contenders.js';
import { longTable, typicalTable } from './inputs.js';
import { type Contender, isInstalled, race } from './measure.js';
import { memoryOverTime, warmTimes } from './warm.js';

const { values, positionals } = parseArgs({ options: { ours: { type: 'boolean' } }, allowPositionals: true });
const folder = mkdtempSync(join(tmpdir(), 'tabfig-bench-'));

function processes(html: string, rounds: number, ours: Contender, peers: readonly Contender[]): string {
  const input = join(folder, 'table.html');
  const contenders = [ours, ...peers.filter(({ name }) => !values.ours && isInstalled(name))];
  // A first run fills the font indexes and the disk cache.
  writeFileSync(input, `<!DOCTYPE html><meta charset="utf-8">${typicalTable()}`);
  race(contenders, input, 1);
  writeFileSync(input, `<!DOCTYPE html><meta charset="utf-8">${html}`);
  const results = race(contenders, input, rounds);
  const lines = contenders.map(({ name }, index) => {
    const result = results[index];
    if (!result) return `${name}: failed, or ran out of time`;
    const { seconds, megabytes, outputBytes } = result;
    const ratio = index > 0 && results[0] ? `; tabfig takes ${(results[0].seconds / seconds).toFixed(2)} x` : '';
    return `${name}: ${seconds.toFixed(3)} s, ${Math.round(megabytes)} MB, writes ${Math.round(outputBytes / 1000)} kB${ratio}`;
  });
  return lines.join('\n  ');
}

const PDF_PEERS = [WKHTMLTOPDF, chromium('pdf'), WEASYPRINT];
const ROWS: Record<string, () => string | Promise<string>> = {
  // First, before this process has held a long table.
  'warm converter': () => warmTimes(!values.ours),
  'memory over 2,000 conversions': memoryOverTime,
  'typical table to PDF': () => processes(typicalTable(), 11, tabfig('pdf'), PDF_PEERS),
  'typical table to PNG': () => processes(typicalTable(), 11, tabfig('png'), [chromium('png')]),
  '1,000 rows': () => processes(longTable(1000), 5, tabfig('pdf'), PDF_PEERS),
  '10,000 rows': () => processes(longTable(10_000), 3, tabfig('pdf'), [WKHTMLTOPDF, chromium('pdf')]),
  '100,000 rows': () => processes(longTable(100_000), 1, tabfig('pdf'), []),
};

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
try {
  for (const [name, run] of Object.entries(ROWS)) {
    if (positionals.length === 0 || positionals.some((word) => name.includes(word)))
      console.log(`${name}\n  ${await run()}`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
