import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { rgPath } from '@vscode/ripgrep';
import { log, numbers, roster, writeLines } from '../data.js';
import { execute, ourCommand, programPath, race, requireSame, type CommandLine } from '../measure.js';
import { speedUp, type Result } from '../result.js';

interface Contest {
  readonly work: string;
  readonly lines: Iterable<string>;
  readonly command: string;
  readonly peer: string;
  readonly peerCommand: CommandLine;
  readonly target: number;
}

export function* files(folder: string): Generator<Result> {
  const list = { command: 'check', peer: 'readline and taiwan-id-validator', target: 3 };
  const listCommand = [process.execPath, programPath('readline-list')] as const;
  const contests: Contest[] = [
    {
      work: '`scan`, a 500 MB log',
      lines: log(500e6),
      command: 'scan',
      peer: 'ripgrep',
      peerCommand: [rgPath, '-no', '[A-Za-z][1289][0-9]{8}'],
      target: 1,
    },
    {
      ...list,
      work: '`check`, a list of 5 million, 1% bad',
      lines: numbers(5e6, 100),
      peerCommand: listCommand,
    },
    { ...list, work: '`check`, the same, 25% bad', lines: numbers(5e6, 4), peerCommand: listCommand },
    {
      work: '`check`, a CSV of 1 million rows',
      lines: roster(1e6),
      command: 'check',
      peer: 'csv-parse and taiwan-id-validator',
      peerCommand: [process.execPath, programPath('csv-parse-roster')],
      target: 1,
    },
  ];
  for (const contest of contests) yield hold(contest, folder);
}

function hold({ work, lines, command, peer, peerCommand, target }: Contest, folder: string): Result {
  const input = writeLines(join(folder, 'input.txt'), lines);
  const output = join(folder, 'output.txt');
  const ours = (): string => execute(ourCommand(command, input), output);
  const theirs = (): string => execute([...peerCommand, input], output);
  const linesReportedBy = (contender: () => string): string[] => {
    contender();
    return readFileSync(output, 'latin1').match(/(?<=^|input\.txt:)\d+(?=:)/gm) ?? [];
  };

  requireSame(work, linesReportedBy(ours), linesReportedBy(theirs));
  const [ourTime, time] = race(5, [ours, theirs]);
  rmSync(input);
  return speedUp(work, ourTime, { name: peer, time }, 'ms', target);
}
