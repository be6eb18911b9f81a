import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** Runs what `npm test` has built. */
const LAUNCHER = fileURLToPath(new URL('../../bin/tabfig.js', import.meta.url));

export function startTabfig(cwd: string, args: readonly string[]) {
  const child = spawn(process.execPath, [LAUNCHER, ...args], { cwd });
  onTestFinished(() => void child.kill());
  const [out, err]: Buffer[][] = [[], []];
  child.stdout.on('data', (chunk) => out.push(chunk));
  child.stderr.on('data', (chunk) => err.push(chunk));
  const printed = () => {
    const bytes = Buffer.concat(out);
    return { bytes, stdout: bytes.toString(), stderr: Buffer.concat(err).toString() };
  };
  return { child, printed };
}

export async function tabfig(cwd: string, args: readonly string[], input: string | Uint8Array = '') {
  const { child, printed } = startTabfig(cwd, args);
  child.stdin.on('error', () => undefined).end(input);
  const [status] = await once(child, 'close');
  return { status, ...printed() };
}
