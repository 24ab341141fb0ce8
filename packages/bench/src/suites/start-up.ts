import { devNull } from 'node:os';
import { execute, ourCommand, race } from '../measure.js';
import type { Result } from '../result.js';

const TARGET = 2.2;

export function* startUp(): Generator<Result> {
  const validate = (): string => execute(ourCommand('validate', 'A123456789'), devNull);
  if (validate() !== '') throw new Error('validate refused a valid number.');
  const [ours, bare] = race(41, [validate, () => execute([process.execPath, '-e', ''], devNull)]);
  yield {
    work: '`validate A123456789`',
    ours: `${ours.toFixed(0)} ms`,
    theirs: `\`node -e ''\`: ${bare.toFixed(0)} ms`,
    ratio: `${(ours / bare).toFixed(2)}× the time`,
    target: `${TARGET}× or less`,
    isMet: ours / bare <= TARGET,
  };
}
