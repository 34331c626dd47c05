import { spawn } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { hang, isTrigger, reply, serve } from './fake.js';

const stubborn = 'process.on("SIGTERM", () => {}); setInterval(() => {}, 1000)';
const child = spawn(process.execPath, ['-e', stubborn], { stdio: 'inherit' });
process.on('SIGTERM', () => undefined);
serve((request) => {
  if (!isTrigger(request)) return reply(request);
  writeFileSync(process.argv[2], JSON.stringify([process.pid, child.pid]));
  hang();
});
