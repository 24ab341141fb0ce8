import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInThisContext } from 'node:vm';
import * as core from '@taiwan-id/core';
import { stdnum } from 'stdnum';
import { isIdCardNumber, validateIdCardNumber } from 'taiwan-id-validator';
import validator from 'validator';
import { numbers } from '../data.js';
import { requireSame } from '../measure.js';
import { race, type Timing } from '../race.js';
import { speedUp, type Result } from '../result.js';

const COUNT = 100_000;

function countValid(texts: string[], accepts: (text: string) => boolean): number {
  let valid = 0;
  for (let index = 0; index < texts.length; index++) if (accepts(texts[index]!)) valid++;
  return valid;
}

export async function* functions(_: string, base: string): AsyncGenerator<Result> {
  const earlier = (await import(
    pathToFileURL(join(base, 'packages/core/dist/index.js')).href
  )) as typeof core;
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
  const [{ isValid, safeParse }, { isValid: wasValid, safeParse: parsedBefore }] = [core, earlier];
  const validating = race(
    21,
    [entrant('isValid', isValid), entrant("the base's isValid", wasValid)],
    entrant('isIdCardNumber', isIdCardNumber),
    entrant('validator', (text) => validator.isIdentityCard(text, 'zh-TW')),
    entrant('stdnum', (text) => Boolean(natid?.validate(text).isValid || ui?.validate(text).isValid)),
  );
  const parsing = race(
    21,
    [
      entrant('safeParse', (text) => safeParse(text).success),
      entrant("the base's safeParse", (text) => parsedBefore(text).success),
    ],
    entrant('validateIdCardNumber', (text) => validateIdCardNumber(text).valid),
  );
  const each = (ms: number): number => (ms * 1e6) / COUNT;
  const compare = (work: string, ours: Timing, name: string, time: number, target?: number): Result =>
    speedUp(work, { ...ours, time: each(ours.time) }, { name, time: each(time) }, target, 'ns');

  const [theirs, validatorJs, standard] = validating.peers;
  yield compare('`isValid`', validating, 'taiwan-id-validator', theirs, 12);
  yield compare('`isValid`', validating, 'validator', validatorJs, 12);
  yield compare('`isValid`', validating, 'stdnum', standard);
  yield compare('`safeParse`', parsing, '`validateIdCardNumber`', parsing.peers[0], 5);
}
