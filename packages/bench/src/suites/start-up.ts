import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { numbersIn } from '../contest.js';
import { log, writeLines } from '../data.js';
import { execute, ourCommand, race } from '../measure.js';
import type { Bound, Result } from '../result.js';

export function* startUp(folder: string): Generator<Result> {
  const [small, output] = [writeLines(join(folder, 'small.txt'), log(2000)), join(folder, 'output.txt')];
  const validate = (): string => execute(ourCommand('validate', 'A123456789'), output);
  const scan = (): string => execute(ourCommand('scan', small), output);
  if (validate() !== '') throw new Error('validate refused a valid number.');
  scan();
  if (numbersIn(readFileSync(output, 'latin1')).length !== 1) throw new Error('scan missed the number.');

  const [validating, scanning, bare] = race(41, [
    validate,
    scan,
    () => execute([process.execPath, '-e', ''], output),
  ]);
  const atMost = (time: number, times: number): Bound => ({
    text: `${times}× the time`,
    isMet: time <= bare * times,
  });
  const row = (work: string, time: number, threshold: number): Result => ({
    work,
    ours: `${time.toFixed(0)} ms`,
    theirs: `\`node -e ''\`: ${bare.toFixed(0)} ms`,
    ratio: `${(time / bare).toFixed(2)}× the time`,
    threshold: atMost(time, threshold),
  });
  yield row('`validate A123456789`', validating, 1.8);
  yield { ...row('`scan`, one small text file', scanning, 2.7), target: atMost(scanning, 1.8) };
}
