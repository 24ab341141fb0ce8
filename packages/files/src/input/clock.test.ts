// On a clock that only work moves.
import { jest } from '@jest/globals';
import { platform } from '#platform';
import { collect } from '../../test/collect.js';
import { resolveLimits } from '../limits.js';
import { timed } from './clock.js';
import { Meter } from './meter.js';
import { readPicture } from './ocr.js';
import { withSource } from './open.js';

let [wallMs, cpuMs] = [1e9, 0];
const work = (ms, share = 1) => ([wallMs, cpuMs] = [wallMs + ms, cpuMs + ms * share]);
beforeAll(() => {
  jest.spyOn(performance, 'now').mockImplementation(() => wallMs);
  jest.spyOn(platform, 'cpuMs').mockImplementation(() => cpuMs);
});

const ONE_SECOND = { seconds: 1, format: 'pdf' };
const newMeter = (watchers) => new Meter(resolveLimits(), watchers);
const outcomeOf = (items) =>
  collect(items).then(
    () => 'read',
    (error) => error.limit,
  );

/** A document that takes 10 ms for each of its steps, and pauses after each. */
function read(steps, pause = (meter) => meter.pace(), meter = newMeter()) {
  async function* items() {
    for (let step = 0; step < steps; step++) {
      await meter.pace();
      work(10);
      await pause(meter);
    }
    yield 'end';
  }
  return outcomeOf(timed(items(), meter, ONE_SECOND));
}

test.each([
  ['never wait', undefined],
  ['wait for a promise', () => Promise.resolve()],
  ['wait for the disk', () => new Promise(setImmediate)],
])('of many calls that %s, only the slow one is over the limit', async (_, pause) => {
  const steps = [...Array(20).fill(90), 110, 90];
  expect(await Promise.all(steps.map((count) => read(count, pause)))).toEqual(
    steps.map((count) => (count > 100 ? 'seconds' : 'read')),
  );
});

test("a call that wakes beside another is not charged with the other's long step", async () => {
  // Early in a turn, so that neither has to pause for the timers.
  work(1000);
  await newMeter().pace();
  await new Promise(setImmediate);
  expect(await Promise.all([read(1), read(1, () => work(5000))])).toEqual(['read', 'seconds']);
});

test("what the program does while a call waits is not the call's work", async () => {
  expect(await read(5, () => new Promise((resolve) => setImmediate(() => resolve(work(500)))))).toBe('read');
});

test('nor is the wait for a core, while other calls have their turns', async () => {
  expect(await Promise.all([1, 2, 3].map(() => read(50, () => work(40, 0))))).toEqual([
    'read',
    'read',
    'read',
  ]);
});

test('nor is a document or a picture inside it', async () => {
  const ocr = { read: async () => (work(900), { lines: [] }) };
  expect(await read(3, (meter) => read(90, undefined, meter))).toBe('read');
  expect(await read(3, (meter) => readPicture(meter, new Uint8Array(1)), newMeter({ ocr }))).toBe('read');
});

test("the work on what a stream gives is the call's own", async () => {
  async function* stream() {
    for (let count = 0; count < 3; count++)
      yield await new Promise((resolve) => setImmediate(resolve, new Uint8Array(1)));
  }
  async function* items({ reader }) {
    for await (const bytes of reader) yield work(500 * bytes.length);
  }
  expect(
    await outcomeOf(withSource(stream(), {}, (source) => timed(items(source), source.meter, ONE_SECOND))),
  ).toBe('seconds');
});
