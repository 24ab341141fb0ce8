export interface Bound {
  readonly text: string;
  readonly isMet: boolean;
}

/** One line of the report. Without a threshold it is only for comparison. */
export interface Result {
  readonly work: string;
  readonly ours: string;
  readonly theirs: string;
  readonly ratio: string;
  /** What catches a regression, and fails the run. */
  readonly threshold?: Bound | undefined;
  /** What we aim at, where that is more. */
  readonly target?: Bound | undefined;
}

/** How many times as fast as the peer. */
export interface Ratios {
  readonly threshold?: number | undefined;
  readonly target?: number | undefined;
}

interface Timing {
  readonly name: string;
  readonly time: number;
}

export function speedUp(work: string, ours: number, peer: Timing, unit: string, bounds: Ratios): Result {
  const ratio = peer.time / ours;
  const boundAt = (least: number | undefined): Bound | undefined => {
    if (least === undefined) return undefined;
    const text = least >= 1 ? `${least}× as fast` : `${Number((1 / least).toFixed(1))}× the time`;
    return { text, isMet: ratio >= least };
  };
  return {
    work,
    ours: `${ours.toFixed(0)} ${unit}`,
    theirs: `${peer.name}: ${peer.time.toFixed(0)} ${unit}`,
    ratio: ratio >= 1 ? `${ratio.toFixed(1)}× as fast` : `${(1 / ratio).toFixed(1)}× the time`,
    threshold: boundAt(bounds.threshold),
    target: boundAt(bounds.target),
  };
}

export const HEADING =
  '| Work | taiwan-id | Against | Ratio | Target | Threshold |\n| --- | --- | --- | --- | --- | --- |';

export function formatResult({ work, ours, theirs, ratio, target, threshold }: Result): string {
  const aimed = target ? `${target.text}: ${target.isMet ? 'met' : 'missed'}` : '';
  const held = threshold ? `${threshold.text}: ${threshold.isMet ? 'held' : 'BROKEN'}` : '';
  return `| ${[work, ours, theirs, ratio, aimed, held].join(' | ')} |`;
}
