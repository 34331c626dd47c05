#!/usr/bin/env node
// The start of the built command: it runs the bundle, from the bytecode that the build left if this is the same Node.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const filename = join(__dirname, 'bundle.js');
const bytecodePath = join(__dirname, `bundle-${process.version}-${process.platform}-${process.arch}.cache`);
const cachedData = existsSync(bytecodePath) ? readFileSync(bytecodePath) : undefined;
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });
script.runInThisContext()(require, pathToFileURL(filename).href);

// Node 20 optimizes so eagerly that the compiler's thread takes a third of a run's CPU time, which the adapter needs.
// V8 refuses bytecode from before a change of flags, so this waits until the command has loaded Node's own modules.
if (require.main === module && process.version.startsWith('v20.')) {
  queueMicrotask(() => require('node:v8').setFlagsFromString('--interrupt-budget=1000000'));
}

module.exports = { script, bytecodePath };
