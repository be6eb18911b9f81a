// Loads the command with the bytecode that the build kept for it, which saves most of the time that starting takes.
const { readFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { Script } = require('node:vm');

function readIfThere(path) {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function loadBundle(path) {
  // The bundle is ASCII, and this is the quickest way to decode that.
  const source = readFileSync(path, 'latin1');
  // V8 turns down another version's cache, but not another source's; so the name has the digest that ends the bundle.
  const cachePath = `${path}.${source.slice(-16)}.cache`;
  const script = new Script(source, { filename: path, cachedData: readIfThere(cachePath) });
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(path), path);
  return { exports: module.exports, script, cachePath };
}

module.exports = { loadBundle };
