// Checks the project against the documents and recordings that it does not ship.
// Usage: npm run check:shared -- FOLDER [CHECK…]
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { messageOf } from '../../src/errors.js';

/** Each file in checks/ exports one. It throws on a mismatch, and returns a line on what it compared. */
export type SharedCheck = (folder: string) => string | Promise<string>;

const [folder, ...only] = process.argv.slice(2);
if (!folder || !existsSync(join(folder, 'specs'))) {
  console.error(`expected a folder that holds specs/, proposals/ and recorded/, got ${folder ?? 'none'}`);
  process.exit(2);
}

const checks = new URL('checks/', import.meta.url);
const names = readdirSync(checks).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -'.ts'.length)] : []));
for (const name of only.length > 0 ? only : names) {
  const started = performance.now();
  try {
    const { check } = (await import(new URL(`${name}.ts`, checks).href)) as { check: SharedCheck };
    const compared = await check(resolve(folder));
    console.log(`ok    ${name} (${Math.round((performance.now() - started) / 1000)} s): ${compared}`);
  } catch (error) {
    console.log(`FAIL  ${name}: ${messageOf(error)}`);
    process.exitCode = 1;
  }
}
