import { jest } from '@jest/globals';
import { race } from './race.js';
import { againstBase } from './result.js';

let now = 0;
beforeEach(() => jest.spyOn(performance, 'now').mockImplementation(() => now));
afterEach(() => jest.restoreAllMocks());

/** A contender whose runs take these times, on a clock that only they move. */
const taking = (msAt) => {
  let runs = 0;
  return () => (now += msAt(runs++));
};
const isHeld = (ours, base) => againstBase(race(7, [taking(ours), taking(base)])).isMet;

test('the same code holds on a machine that gets three times as slow', () => {
  const drifting = (run) => 100 + run * 33;
  expect(isHeld(drifting, drifting)).toBe(true);
});

test('a quarter more time breaks the threshold, on a fast machine or a slow one', () => {
  for (const ms of [1, 1000])
    expect(
      isHeld(
        () => ms * 1.25,
        () => ms,
      ),
    ).toBe(false);
});

test('a slowdown that does not show again holds', () => {
  expect(
    isHeld(
      (run) => (run < 7 ? 200 : 100),
      () => 100,
    ),
  ).toBe(true);
});

test("a peer's time is given, and does not decide", () => {
  const [ours, base, peer] = [100, 100, 1].map((ms) => taking(() => ms));
  expect(race(3, [ours, base], peer)).toEqual({ time: 100, slowdown: 1, peers: [1] });
});

test('each goes first in turn', () => {
  const order = [];
  race(3, [() => (now += order.push('ours') && 1), () => (now += order.push('base') && 1)]);
  expect(order.join(' ')).toBe('ours base base ours ours base');
});
