/** One line of the report. */
export interface Result {
  readonly work: string;
  readonly ours: string;
  readonly theirs: string;
  readonly ratio: string;
  readonly target: string;
  /** `undefined` where the line is only for comparison. */
  readonly isMet: boolean | undefined;
}

interface Timing {
  readonly name: string;
  readonly time: number;
}

/** Compares two times, where the target is how many times as fast we must be. */
export function speedUp(work: string, ours: number, peer: Timing, unit: string, target?: number): Result {
  const ratio = peer.time / ours;
  return {
    work,
    ours: `${ours.toFixed(0)} ${unit}`,
    theirs: `${peer.name}: ${peer.time.toFixed(0)} ${unit}`,
    ratio: ratio >= 1 ? `${ratio.toFixed(1)}× as fast` : `${(1 / ratio).toFixed(1)}× the time`,
    target: !target ? '' : target >= 1 ? `${target}× or more` : `${Number((1 / target).toFixed(1))}× or less`,
    isMet: target ? ratio >= target : undefined,
  };
}

export function formatResult({ work, ours, theirs, ratio, target, isMet }: Result): string {
  return `| ${[work, ours, theirs, ratio, isMet === undefined ? '' : `${target}: ${isMet ? 'met' : 'MISSED'}`].join(' | ')} |`;
}
