#!/usr/bin/env node
import type { Host } from './host.js';
import { run } from './run.js';
import { readableAt, regularFileAt, writableAt } from './streams.js';

const INTERRUPTS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

function onInterrupt(cleanUp: () => void): () => void {
  const stopListening = (): void => {
    for (const signal of INTERRUPTS) process.off(signal, handle);
  };
  const handle = (signal: NodeJS.Signals): void => {
    cleanUp();
    stopListening();
    process.kill(process.pid, signal);
  };
  for (const signal of INTERRUPTS) process.on(signal, handle);
  return stopListening;
}

let stdin: Host['stdin'] | undefined;
let stdout: Host['stdout'] | undefined;

void run(process.argv.slice(2), {
  // Node builds each stream on first use, and most runs need only one.
  get stdin() {
    return (stdin ??= readableAt(0, () => process.stdin));
  },
  get stdout() {
    return (stdout ??= writableAt(1, () => process.stdout));
  },
  get stderr() {
    return process.stderr;
  },
  get stdinFile() {
    return regularFileAt(0);
  },
  stdoutFile: regularFileAt(1),
  isWindows: process.platform === 'win32',
  env: process.env,
  onInterrupt,
}).then((exitCode) => {
  process.exitCode = exitCode;
});
