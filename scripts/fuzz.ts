// Usage: npm run fuzz -- [--runs 2000] [--minutes N] [--seed 1] [--patience SECONDS]
// Converts mutated HTML, CSS and SVG. Each must end in a figure inside its box, or a TabfigError.
// Prints the smallest input that it finds for each distinct fault, and fails if there is one.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { type FuzzInput, fuzzInput } from './fuzz/inputs.js';

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '2000' },
    minutes: { type: 'string', default: 'Infinity' },
    seed: { type: 'string', default: '1' },
    patience: { type: 'string', default: '20' },
  },
});
const HANG = `no answer in ${values.patience} s`;
const SHRINK_MS = 20_000;
let worker: ChildProcess | undefined;

async function startWorker(): Promise<ChildProcess> {
  const execArgv = ['--import', 'tsx', '--max-old-space-size=1024'];
  const started = fork(new URL('fuzz/worker.ts', import.meta.url), { execArgv });
  const [answer] = await Promise.race([once(started, 'message'), once(started, 'exit')]);
  if (answer !== '') throw new Error('the worker did not start');
  return started;
}

/** Empty when all went well. */
async function faultOf(input: FuzzInput): Promise<string> {
  worker ??= await startWorker();
  const running = worker;
  const timer = setTimeout(() => running.kill('SIGKILL'), Number(values.patience) * 1000);
  const fault = await new Promise<string>((resolve) => {
    running.once('message', resolve).once('exit', (_, signal) => {
      worker = undefined;
      resolve(signal === 'SIGKILL' ? HANG : 'the process died');
    });
    running.send(input);
  });
  clearTimeout(timer);
  running.removeAllListeners('exit');
  return fault;
}

/** The message without its numbers. */
function kindOf(fault: string): string {
  return fault
    .split('\n', 2)
    .join('')
    .replace(/-?\d[\d.e+]*/g, '');
}

/** Drops ever shorter stretches for as long as the fault stays. */
async function shrink(input: FuzzInput, fault: string): Promise<string> {
  const deadline = Date.now() + SHRINK_MS;
  let parts: string[] = input.html.match(/[^<>;{}\s]+|./gs) ?? [];
  for (let size = parts.length >> 1; size >= 1; size >>= 1) {
    for (let start = 0; start < parts.length && Date.now() < deadline; ) {
      const fewer = parts.toSpliced(start, size);
      if (kindOf(await faultOf({ ...input, html: fewer.join('') })) === kindOf(fault)) parts = fewer;
      else start += size;
    }
  }
  return parts.join('');
}

const deadline = Date.now() + Number(values.minutes) * 60_000;
const kinds = new Set<string>();
let [runs, faults] = [0, 0];
while (runs < Number(values.runs) && Date.now() < deadline) {
  const seed = Number(values.seed) + runs++;
  const input = fuzzInput(seed);
  const fault = await faultOf(input);
  if (!fault) continue;
  faults++;
  // Slow faults say nothing of their cause, so each is shown, and as it is.
  const isSlow = !fault.includes('\n');
  if (!isSlow && kinds.has(kindOf(fault))) continue;
  kinds.add(kindOf(fault));
  const html = isSlow ? input.html : await shrink(input, fault);
  console.log(`Seed ${seed}, options ${JSON.stringify(input.options)}: ${fault}\n${html}\n`);
}
worker?.kill();
console.log(`${runs} inputs, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
