import { MOST_OVER_BASE, type Timing } from './race.js';

export interface Bound {
  readonly text: string;
  readonly isMet: boolean;
}

/** One line of the report. */
export interface Result {
  readonly work: string;
  readonly ours: string;
  readonly theirs: string;
  readonly ratio: string;
  /** What catches a regression, and fails the run. It does not depend on the machine's speed. */
  readonly threshold: Bound;
  /** What we aim at, and may miss. */
  readonly target?: Bound | undefined;
}

export function againstBase({ slowdown }: Timing): Bound {
  return { text: `${slowdown.toFixed(2)}× the base's time`, isMet: slowdown <= MOST_OVER_BASE };
}

/** `target` is how many times as fast as the peer we aim to be. */
export function speedUp(
  work: string,
  ours: Timing,
  peer: { readonly name: string; readonly time: number },
  target?: number,
  unit = 'ms',
): Result {
  const ratio = peer.time / ours.time;
  const textOf = (times: number, format: (value: number) => string): string =>
    times >= 1 ? `${format(times)}× as fast` : `${format(1 / times)}× the time`;
  return {
    work,
    ours: `${ours.time.toFixed(0)} ${unit}`,
    theirs: `${peer.name}: ${peer.time.toFixed(0)} ${unit}`,
    ratio: textOf(ratio, (value) => value.toFixed(1)),
    threshold: againstBase(ours),
    target: target
      ? { text: textOf(target, (value) => String(Number(value.toFixed(2)))), isMet: ratio >= target }
      : undefined,
  };
}

export const HEADING =
  '| Work | taiwan-id | Against | Ratio | Target | Threshold |\n| --- | --- | --- | --- | --- | --- |';

export function formatResult({ work, ours, theirs, ratio, target, threshold }: Result): string {
  const aimed = target ? `${target.text}: ${target.isMet ? 'met' : 'missed'}` : '';
  const held = `${threshold.text}: ${threshold.isMet ? 'held' : 'BROKEN'}`;
  return `| ${[work, ours, theirs, ratio, aimed, held].join(' | ')} |`;
}
