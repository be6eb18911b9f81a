#!/usr/bin/env node
import module from 'node:module';

// From Node 22, compiled code can be kept between runs.
module.enableCompileCache?.();
await import('../dist/cli.js');
