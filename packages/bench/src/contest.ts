import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, requireSame, withBase, type CommandLine } from './measure.js';
import { race } from './race.js';
import { speedUp, type Result } from './result.js';

export interface Contest {
  readonly work: string;
  readonly ours: readonly string[];
  readonly peer: string;
  readonly peerCommand: CommandLine;
  /** How many times as fast as the peer we aim to be. */
  readonly target: number;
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
export function hold(contest: Contest, folder: string, base: string): Result {
  const { work, ours, peer, peerCommand, target, answers } = contest;
  const output = join(folder, 'output.txt');
  const [us, them] = [withBase(base, ours, output), (): string => execute(peerCommand, output)];
  const answersOf = (contender: () => string): string[] => {
    contender();
    return answers(readFileSync(output, 'latin1'));
  };
  requireSame(work, answersOf(us[0]), answersOf(them));
  const timing = race(7, us, them);
  return speedUp(work, timing, { name: peer, time: timing.peers[0] }, target);
}
