import { existsSync, readFileSync, writeSync } from 'node:fs';

process.on('exit', () => {
  // On Linux, maxRSS starts from the size of the parent process; VmHWM does not.
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  writeSync(2, `peak-kib ${/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS}\n`);
});
