#!/usr/bin/env node
// CommonJS, because Node's ES module loader would be a tenth of a conversion's time.
const { join } = require('node:path');
const { loadBundle } = require('./load-bundle.js');

loadBundle(join(__dirname, '..', 'dist', 'cli.cjs')).exports.main();
