import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { numbersIn } from '../contest.js';
import { log, writeLines } from '../data.js';
import { execute, withBase } from '../measure.js';
import { race } from '../race.js';
import { speedUp, type Result } from '../result.js';

const TARGET = 1 / 1.8;

export function* startUp(folder: string, base: string): Generator<Result> {
  const [small, output] = [writeLines(join(folder, 'small.txt'), log(2000)), join(folder, 'output.txt')];
  const validate = withBase(base, ['validate', 'A123456789'], output);
  const scan = withBase(base, ['scan', small], output);
  if (validate[0]() !== '') throw new Error('validate refused a valid number.');
  scan[0]();
  if (numbersIn(readFileSync(output, 'latin1')).length !== 1) throw new Error('scan missed the number.');

  const row = (work: string, runs: typeof scan): Result => {
    const timing = race(41, runs, () => execute([process.execPath, '-e', ''], output));
    return speedUp(work, timing, { name: "`node -e ''`", time: timing.peers[0] }, TARGET);
  };
  yield row('`validate A123456789`', validate);
  yield row('`scan`, one small text file', scan);
}
