import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hold, linesIn, numbersIn, type Contest } from '../contest.js';
import { log, numbers, roster, writeLines } from '../data.js';
import { programPath } from '../measure.js';
import type { Ratios, Result } from '../result.js';
import { ripgrep } from '../ripgrep.js';
import { systemLog } from '../system-log.js';
import { copyInstalledPackages, plantedIn } from '../tree.js';

export function* files(folder: string): Generator<Result> {
  const input = join(folder, 'input.txt');
  const scan = (work: string, bounds: Ratios): Contest => ({
    work,
    ours: ['scan', input],
    peer: 'ripgrep',
    peerCommand: ripgrep(input),
    ...bounds,
    // ripgrep also reports pieces of hashes, which are in lower case.
    answers: numbersIn,
  });
  const check = (work: string, peer: string, program: string, threshold: number): Contest => ({
    work,
    ours: ['check', input],
    peer: `${peer} and taiwan-id-validator`,
    peerCommand: [process.execPath, programPath(program), input],
    threshold,
    answers: linesIn,
  });

  // Each threshold is about a fifth below what is measured, so that only a regression fails.
  const repeated = (lines: Iterable<string>, times: number): string =>
    readFileSync(writeLines(input, lines), 'utf8').repeat(times);
  writeFileSync(input, repeated(systemLog(50e6), 10));
  yield hold(scan('`scan`, 500 MB of system logs', { target: 3, threshold: 2 }), folder);
  writeFileSync(input, `\ufeff${repeated(systemLog(50e6), 2)}`, 'utf16le');
  yield hold(scan('`scan`, 200 MB of them in UTF-16', { target: 1.2, threshold: 0.9 }), folder);
  writeLines(input, log(500e6));
  yield hold(scan('`scan`, a 500 MB log in Chinese', { target: 3, threshold: 1.7 }), folder);

  const tree = join(folder, 'tree');
  const { count, megabytes } = copyInstalledPackages(tree);
  const work = `\`scan\`, a tree of ${count.toLocaleString('en')} files, ${megabytes} MB`;
  yield hold(
    {
      work,
      ours: ['scan', tree],
      // We search binary files, and with `-uu` it does not.
      peer: '`rg -uuu`',
      peerCommand: ripgrep('-uuu', tree),
      target: 0.5,
      threshold: 0.16,
      answers: plantedIn,
    },
    folder,
  );

  writeLines(input, numbers(5e6));
  const replacing = [process.execPath, programPath('replace-stream'), input] as const;
  const answers = (output: string): string[] => output.split('\n');
  yield hold(
    {
      work: '`redact`, 5 million numbers',
      ours: ['redact', input],
      peer: 'a regular expression',
      peerCommand: replacing,
      threshold: 0.4,
      answers,
    },
    folder,
  );

  writeLines(input, numbers(5e6, 100));
  yield hold(check('`check`, a list of 5 million, 1% bad', 'readline', 'readline-list', 3), folder);
  writeLines(input, numbers(5e6, 4));
  yield hold(check('`check`, the same, 25% bad', 'readline', 'readline-list', 3), folder);
  writeLines(input, roster(1e6));
  yield hold(check('`check`, a CSV of 1 million rows', 'csv-parse', 'csv-parse-roster', 1), folder);
}
