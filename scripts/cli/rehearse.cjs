// Runs the built command, and saves the bytecode of every function that has run.
const { writeFileSync } = require('node:fs');
const { script, bytecodePath } = require('../../dist/cli/main.js');

process.on('exit', () => writeFileSync(bytecodePath, script.createCachedData()));
