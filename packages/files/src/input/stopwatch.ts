// The time that one call has had of a thread that many may share. Their promises would interleave, so calls take turns:
// one runs at a time, from when it starts its stopwatch until it has to wait for something.
import { platform } from '#platform';

const STALE_MS = 2;

let running: Stopwatch | undefined;

function stopRunning(): void {
  running?.stop();
}

/** One source of time, summed over the turns. */
class Total {
  /** Without the present turn, and so free to read. */
  earlierMs = 0;
  private since: number | undefined;

  constructor(private readonly now: () => number) {}

  get ms(): number {
    return this.earlierMs + (this.since === undefined ? 0 : this.now() - this.since);
  }

  start(): void {
    this.since = this.now();
  }

  stop(): void {
    [this.earlierMs, this.since] = [this.ms, undefined];
  }
}

export class Stopwatch {
  /** It includes the wait for a core. */
  readonly wall: Total = new Total(() => performance.now());
  /** On some hosts it includes other threads. */
  readonly cpu: Total = new Total(() => platform.cpuMs(STALE_MS) ?? performance.now());

  /** False if it is another call's turn. */
  tryStart(): boolean {
    if (!running) this.start();
    return running === this;
  }

  /** For the start of a task, when no other call can be running. */
  start(): void {
    stopRunning();
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    running = this;
    this.wall.start();
    this.cpu.start();
    platform.afterTask(stopRunning);
  }

  stop(): void {
    if (running !== this) return;
    running = undefined;
    this.wall.stop();
    this.cpu.stop();
  }
}
