import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('mutated HTML, CSS and SVG end in a figure or a TabfigError', () => {
  const args = ['--import', 'tsx', 'scripts/fuzz.ts', '--runs', '200', '--patience', '60'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(stdout + stderr).toBe('200 inputs, 0 faults\n');
}, 300_000);
