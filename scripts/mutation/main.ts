// Usage: npm run mutation [-- cells | code [FILE…]]
import { mutateCells } from './cells.js';
import { mutateCode } from './code.js';

const [part, ...files] = process.argv.slice(2);
if (part !== undefined && part !== 'cells' && part !== 'code') {
  console.error(`expected cells, code or nothing, got ${part}`);
  process.exit(2);
}
const cellsPass = part === 'code' || mutateCells();
const codePasses = part === 'cells' || (await mutateCode(files));
process.exitCode = cellsPass && codePasses ? 0 : 1;
