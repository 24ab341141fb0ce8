import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { hold, linesIn, numbersIn, type Contest } from '../contest.js';
import { log, numbers, roster, writeLines } from '../data.js';
import { execute, ourCommand, programPath, withBase } from '../measure.js';
import { race } from '../race.js';
import { speedUp, type Result } from '../result.js';
import { ripgrep } from '../ripgrep.js';
import { systemLog } from '../system-log.js';
import { copyInstalledPackages, plantedIn } from '../tree.js';

export function* files(folder: string, base: string): Generator<Result> {
  const input = join(folder, 'input.txt');
  const scan = (work: string, target: number): Contest => ({
    work,
    ours: ['scan', input],
    peer: 'ripgrep',
    peerCommand: ripgrep(input),
    target,
    // ripgrep also reports pieces of hashes, which are in lower case.
    answers: numbersIn,
  });
  const check = (work: string, peer: string, program: string, target: number): Contest => ({
    work,
    ours: ['check', input],
    peer: `${peer} and taiwan-id-validator`,
    peerCommand: [process.execPath, programPath(program), input],
    target,
    answers: linesIn,
  });

  const repeated = (lines: Iterable<string>, times: number): string =>
    readFileSync(writeLines(input, lines), 'utf8').repeat(times);
  writeFileSync(input, repeated(systemLog(50e6), 10));
  yield hold(scan('`scan`, 500 MB of system logs', 3), folder, base);
  writeFileSync(input, `\ufeff${repeated(systemLog(50e6), 2)}`, 'utf16le');
  yield hold(scan('`scan`, 200 MB of them in UTF-16', 1.2), folder, base);
  writeLines(input, log(500e6));
  yield hold(scan('`scan`, a 500 MB log in Chinese', 3), folder, base);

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
      answers: plantedIn,
    },
    folder,
    base,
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
      target: 0.4,
      answers,
    },
    folder,
    base,
  );

  const key = writeLines(join(folder, 'example.key'), ['an example; make yours at random']);
  const tokens = ['redact', writeLines(input, numbers(2e5)), '--key-file', key];
  const short = race(3, withBase(base, [...tokens, '--same-length'], devNull), () =>
    execute(ourCommand(tokens), devNull),
  );
  yield speedUp('`redact --same-length`, 200,000 numbers', short, {
    name: 'long tokens',
    time: short.peers[0],
  });

  writeLines(input, numbers(5e6, 100));
  yield hold(check('`check`, a list of 5 million, 1% bad', 'readline', 'readline-list', 3), folder, base);
  writeLines(input, numbers(5e6, 4));
  yield hold(check('`check`, the same, 25% bad', 'readline', 'readline-list', 3), folder, base);
  writeLines(input, roster(1e6));
  yield hold(check('`check`, a CSV of 1 million rows', 'csv-parse', 'csv-parse-roster', 1), folder, base);
}
