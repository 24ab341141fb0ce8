/** Two runs of the same code differ by a few hundredths, on a shared machine by a tenth. */
export const MOST_OVER_BASE = 1.2;
const FEWEST_ROUNDS_TO_CONFIRM = 5;

type Contender = () => unknown;

export interface Timing {
  /** The median, in milliseconds. */
  readonly time: number;
  /** How many times the base's time it takes. */
  readonly slowdown: number;
}

export interface Race<Peers> extends Timing {
  readonly peers: { [Index in keyof Peers]: number };
}

/** Times our code, the base's and any peers. They take turns, so a busy moment falls on all alike. */
export function race<const Peers extends readonly Contender[]>(
  rounds: number,
  [ours, base]: readonly [Contender, Contender],
  ...peers: Peers
): Race<Peers> {
  const [own = [], earlier = [], ...others] = timesOf(rounds, [ours, base, ...peers]);
  let slowdown = medianRatio(own, earlier);
  if (slowdown > MOST_OVER_BASE) {
    // Among so many rows one is slow by chance now and then, so a slowdown must show twice.
    const [again = [], earlierAgain = []] = timesOf(Math.max(rounds, FEWEST_ROUNDS_TO_CONFIRM), [ours, base]);
    slowdown = medianRatio(again, earlierAgain);
  }
  return { time: median(own), slowdown, peers: others.map(median) as never };
}

function timesOf(rounds: number, contenders: readonly Contender[]): number[][] {
  const turns = contenders.map((contender) => ({ contender, times: [] as number[] }));
  for (let round = 0; round < rounds; round++) {
    // What one leaves behind, such as pages to write out, must not always fall on the same other.
    for (const { contender, times } of round % 2 ? turns.toReversed() : turns) {
      const start = performance.now();
      contender();
      times.push(performance.now() - start);
    }
  }
  return turns.map(({ times }) => times);
}

/** Round by round, since the machine's speed drifts from one to the next. */
function medianRatio(times: readonly number[], others: readonly number[]): number {
  return median(times.map((time, round) => time / others[round]!));
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1]!;
}
