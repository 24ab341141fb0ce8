import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { numbers, writeLines } from '../data.js';
import { execute, race, resolve } from '../measure.js';
import type { Result } from '../result.js';

const MOST_MS = 2000;

export function* literals(folder: string): Generator<Result> {
  mkdirSync(join(folder, 'node_modules/@taiwan-id'), { recursive: true });
  symlinkSync(
    dirname(resolve('@taiwan-id/core/package.json')),
    join(folder, 'node_modules/@taiwan-id/core'),
    'junction',
  );
  const output = join(folder, 'output.txt');
  const compiler = (count: number): (() => void) => {
    const calls = Array.from(numbers(count), (id) => `fromLiteral('${id}');`);
    const file = writeLines(join(folder, `${count}.mts`), [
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
  const [thousand, none] = race(5, [compiler(1000), compiler(0)]);
  yield {
    work: '`tsc` on 1,000 literals',
    ours: `${thousand.toFixed(0)} ms`,
    theirs: `on none: ${none.toFixed(0)} ms`,
    ratio: `${(thousand - none).toFixed(0)} ms more`,
    threshold: { text: `under ${MOST_MS} ms more`, isMet: thousand - none < MOST_MS },
  };
}
