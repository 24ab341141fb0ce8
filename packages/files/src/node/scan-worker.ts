// A thread that scans the files it is sent. It says that it is ready with `null`.
import { parentPort, workerData } from 'node:worker_threads';
import { rulesOf } from '../search/rules.js';
import { scanAhead, type FileOptions } from './scan-files.js';
import type { Found } from './walk.js';

const options = workerData as FileOptions;
const rules = rulesOf(options);
let queue = Promise.resolve();

parentPort?.on('message', (files: Found[]) => {
  // One after another, so that answers come in order and one document is in memory.
  queue = queue.then(async () => {
    parentPort?.postMessage(await scanAhead(files, options, rules));
  });
});
parentPort?.postMessage(null);
