// Usage: node scripts/code-cache.cjs BUNDLE TABLE...
// Converts the tables with the bundled command, and keeps the bytecode of every function that took part.
const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { loadBundle } = require('../bin/load-bundle.js');

async function main(bundle, tables) {
  const folder = mkdtempSync(join(tmpdir(), 'tabfig-build-'));
  const { exports, script, cachePath } = loadBundle(bundle);
  try {
    const status = await exports.run([...tables, '--out-dir', folder, '--max-height', '4in', '--offline', '--quiet']);
    // The command works without a cache, so this is no reason to fail an installation.
    if (status === 0) writeFileSync(cachePath, script.createCachedData());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

main(process.argv[2], process.argv.slice(3));
