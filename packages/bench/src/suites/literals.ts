import { mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { THIS_CHECKOUT } from '../base.js';
import { numbers, writeLines } from '../data.js';
import { execute, resolve } from '../measure.js';
import { race } from '../race.js';
import { againstBase, type Result } from '../result.js';

const MOST_MS = 2000;

export function* literals(folder: string, base: string): Generator<Result> {
  const output = join(folder, 'output.txt');
  const compiler = (count: number, root: string): (() => void) => {
    const project = mkdtempSync(join(folder, 'project-'));
    mkdirSync(join(project, 'node_modules/@taiwan-id'), { recursive: true });
    symlinkSync(join(root, 'packages/core'), join(project, 'node_modules/@taiwan-id/core'), 'junction');
    const calls = Array.from(numbers(count), (id) => `fromLiteral('${id}');`);
    const file = writeLines(join(project, 'calls.mts'), [
      `import { fromLiteral } from '@taiwan-id/core';`,
      ...calls,
    ]);
    const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    return () => {
      execute([process.execPath, resolve('typescript/bin/tsc'), ...flags, file], output);
      const errors = readFileSync(output, 'utf8');
      if (errors) throw new Error(errors);
    };
  };
  const timing = race(5, [compiler(1000, THIS_CHECKOUT), compiler(1000, base)], compiler(0, THIS_CHECKOUT));
  const [thousand, none] = [timing.time, timing.peers[0]];
  yield {
    work: '`tsc` on 1,000 literals',
    ours: `${thousand.toFixed(0)} ms`,
    theirs: `on none: ${none.toFixed(0)} ms`,
    ratio: `${(thousand - none).toFixed(0)} ms more`,
    target: { text: `under ${MOST_MS} ms more`, isMet: thousand - none < MOST_MS },
    threshold: againstBase(timing),
  };
}
