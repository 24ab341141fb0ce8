import { runInThisContext } from 'node:vm';
import { isValid, safeParse } from '@taiwan-id/core';
import { stdnum } from 'stdnum';
import { isIdCardNumber, validateIdCardNumber } from 'taiwan-id-validator';
import validator from 'validator';
import { numbers } from '../data.js';
import { race, requireSame } from '../measure.js';
import { speedUp, type Result } from '../result.js';

const COUNT = 100_000;

function countValid(texts: string[], accepts: (text: string) => boolean): number {
  let valid = 0;
  for (let index = 0; index < texts.length; index++) if (accepts(texts[index]!)) valid++;
  return valid;
}

export function* functions(): Generator<Result> {
  // As lines of a file: flat strings, and not the concatenations that the generator returns.
  const texts = [...numbers(COUNT, 4)].join('\n').split('\n');
  const expected = texts.map((_, index) => (index + 1) % 4 !== 0);
  const entrant = (name: string, accepts: (text: string) => boolean): (() => number) => {
    requireSame(
      name,
      texts.map((text) => accepts(text)),
      expected,
    );
    // A copy of the loop each, so that V8 sees one callee there, as it does in a user's code.
    const count = runInThisContext(`(${countValid.toString()})`, { filename: name }) as typeof countValid;
    return () => count(texts, accepts);
  };

  const { natid, ui } = stdnum.TW ?? {};
  const [ours, theirs, validatorJs, standard, ourResult, theirResult] = race(21, [
    entrant('isValid', isValid),
    entrant('isIdCardNumber', isIdCardNumber),
    entrant('validator', (text) => validator.isIdentityCard(text, 'zh-TW')),
    entrant('stdnum', (text) => Boolean(natid?.validate(text).isValid || ui?.validate(text).isValid)),
    entrant('safeParse', (text) => safeParse(text).success),
    entrant('validateIdCardNumber', (text) => validateIdCardNumber(text).valid),
  ]);
  const compare = (work: string, ourTime: number, name: string, time: number, threshold?: number): Result =>
    speedUp(work, (ourTime * 1e6) / COUNT, { name, time: (time * 1e6) / COUNT }, 'ns', { threshold });

  yield compare('`isValid`', ours, 'taiwan-id-validator', theirs, 12);
  yield compare('`isValid`', ours, 'validator', validatorJs, 12);
  yield compare('`isValid`', ours, 'stdnum', standard);
  yield compare('`safeParse`', ourResult, '`validateIdCardNumber`', theirResult, 5);
}
