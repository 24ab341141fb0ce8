import { readFileSync } from 'node:fs';

/** How long the thread with this folder in Linux's /proc has run. Elsewhere it is the whole process's time. */
export function cpuMsOf(thread: string): number | undefined {
  try {
    const ms =
      process.platform === 'linux' && parseInt(readFileSync(`/proc/${thread}/schedstat`, 'latin1')) / 1e6;
    if (ms) return ms;
  } catch {
    // A sandbox may hide it.
  }
  try {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000 || undefined;
  } catch {
    return undefined;
  }
}
