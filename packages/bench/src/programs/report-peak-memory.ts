// Preloaded into a process to have it report its own peak resident size, in bytes.
import { readFileSync, writeSync } from 'node:fs';

process.on('exit', () => {
  // On Linux, maxRSS starts from the parent's size, so ask for this program's own peak.
  const kibibytes =
    process.platform === 'linux'
      ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
      : process.resourceUsage().maxRSS;
  writeSync(2, `\npeak=${kibibytes * 1024}\n`);
});
