// How long a thread has run on a core. Linux's /proc tells that, and so does Node from 22.19 and 24.6. Elsewhere it is
// the whole process's time.
import { readFileSync } from 'node:fs';

type Usage = NodeJS.CpuUsage;

interface Measured {
  readonly cpuUsage: () => Promise<Usage>;
}

const msOf = ({ user, system }: Usage): number | undefined => (user + system) / 1000 || undefined;

function msInProc(folder: string): number | undefined {
  try {
    if (process.platform !== 'linux') return undefined;
    // Node has a fast path for UTF-8.
    return parseInt(readFileSync(`/proc/${folder}/schedstat`, 'utf8')) / 1e6 || undefined;
  } catch {
    // A sandbox may hide it.
    return undefined;
  }
}

/** A thread and its owner must read the same clock, and some versions of Node tell only the thread. */
function threadUsage(): (() => Usage) | undefined {
  const { prototype } = process.getBuiltinModule('node:worker_threads').Worker;
  return 'cpuUsage' in prototype ? (process as { threadCpuUsage?: () => Usage }).threadCpuUsage : undefined;
}

export function ownCpuMs(): number | undefined {
  try {
    return msInProc('thread-self') ?? msOf(threadUsage()?.() ?? process.cpuUsage());
  } catch {
    return undefined;
  }
}

/** What `ownCpuMs` gives on a worker, even one that is stuck. `folder` is its own in /proc. */
export async function cpuMsOf(worker: object, folder: string): Promise<number | undefined> {
  return msInProc(folder) ?? msOf(threadUsage() ? await (worker as Measured).cpuUsage() : process.cpuUsage());
}
