import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, ourCommand, race, requireSame, type CommandLine } from './measure.js';
import { speedUp, type Ratios, type Result } from './result.js';

export interface Contest extends Ratios {
  readonly work: string;
  readonly ours: readonly string[];
  readonly peer: string;
  readonly peerCommand: CommandLine;
  /** What must be the same in both outputs. */
  readonly answers: (output: string) => string[];
}

/** The numbers of the lines that were reported. */
export function linesIn(output: string): string[] {
  return output.match(/(?<=^|input\.\w+(?:\[.*\])?:)\d+(?=:)/gm) ?? [];
}

/** The first six characters of each number that was reported, which is all that a mask shows. */
export function numbersIn(output: string): string[] {
  return (output.match(/[A-Z][1289]\d{4}(?=[\d*]{4}$)/gm) ?? []).sort();
}

/** Whole processes, with their output going to a file in `folder`. */
export function hold({ work, ours, peer, peerCommand, answers, ...bounds }: Contest, folder: string): Result {
  const output = join(folder, 'output.txt');
  const [us, them] = [ourCommand(...ours), peerCommand].map((command) => () => execute(command, output)) as [
    () => string,
    () => string,
  ];
  const answersOf = (contender: () => string): string[] => {
    contender();
    return answers(readFileSync(output, 'latin1'));
  };
  requireSame(work, answersOf(us), answersOf(them));
  const [ourTime, time] = race(7, [us, them]);
  return speedUp(work, ourTime, { name: peer, time }, 'ms', bounds);
}
