import { formatResult, speedUp } from './result.js';

test.each([
  [100, 1, "4.0× as fast | 3× as fast: met | 1.00× the base's time: held"],
  [200, 0.5, "2.0× as fast | 3× as fast: missed | 0.50× the base's time: held"],
  [100, 1.3, "4.0× as fast | 3× as fast: met | 1.30× the base's time: BROKEN"],
  [1000, 1, "2.5× the time | 3× as fast: missed | 1.00× the base's time: held"],
])('the peer decides the target, and the base the threshold: %i ms, %d', (time, slowdown, judged) => {
  const result = speedUp('work', { time, slowdown }, { name: 'peer', time: 400 }, 3);
  expect(formatResult(result)).toBe(`| work | ${time} ms | peer: 400 ms | ${judged} |`);
});
