import { formatResult, speedUp } from './result.js';

test.each([
  [100, '4.0× as fast | 3× as fast: met | 2× the time: held'],
  [200, '2.0× as fast | 3× as fast: missed | 2× the time: held'],
  [1000, '2.5× the time | 3× as fast: missed | 2× the time: BROKEN'],
])('a target and a threshold are judged apart, at %i ms', (time, judged) => {
  const result = speedUp('work', time, { name: 'peer', time: 400 }, 'ms', { target: 3, threshold: 0.5 });
  expect(formatResult(result)).toBe(`| work | ${time} ms | peer: 400 ms | ${judged} |`);
});
