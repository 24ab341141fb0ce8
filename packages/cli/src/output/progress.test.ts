import { jest } from '@jest/globals';
import { printable } from '@taiwan-id/reports';
import { ProgressLine } from './progress.js';

test.each([
  [true, ['\r\x1b[Klog 50%', '\r\x1b[K']],
  [false, []],
])('with isTTY %s, long work writes %j', (isTTY, expected) => {
  jest.useFakeTimers();
  const written = [];
  const progress = new ProgressLine(
    { stderr: { isTTY, write: (text) => written.push(text) }, env: {} },
    printable,
  );
  progress.update('too soon', 0, 2);
  jest.advanceTimersByTime(1000);
  progress.update('log', 1, 2);
  progress.clear();
  jest.useRealTimers();
  expect(written).toEqual(expected);
});
