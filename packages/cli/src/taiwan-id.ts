#!/usr/bin/env node
import { run } from './run.js';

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

void run(process.argv.slice(2), {
  // Node builds each stream on first use, and most runs need only one.
  get stdin() {
    return process.stdin;
  },
  get stdout() {
    return process.stdout;
  },
  get stderr() {
    return process.stderr;
  },
  env: process.env,
  onInterrupt,
}).then((exitCode) => {
  process.exitCode = exitCode;
});
