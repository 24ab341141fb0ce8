import type { Host } from '../host.js';

/** Work that ends sooner shows nothing. */
const INTERVAL_MS = 500;
const CLEAR_LINE = '\r\x1b[K';

/** One self-erasing line on stderr, when that is a terminal. */
export class ProgressLine {
  private lastShown = Date.now();
  private isShowing = false;

  constructor(
    private readonly host: Host,
    private readonly asMessage: (line: string) => string,
  ) {}

  get isDue(): boolean {
    return Date.now() - this.lastShown >= INTERVAL_MS;
  }

  /** Shows a share of `total` bytes or, without one, the amount so far. */
  update(name: string, done: number, total?: number): void {
    if (!this.isDue) return;
    const amount = total
      ? `${Math.min(100, Math.floor((done / total) * 100))}%`
      : `${(done / 1e6).toFixed(1)} MB`;
    this.show(`${name} ${amount}`);
  }

  show(line: string): void {
    this.lastShown = Date.now();
    const { stderr, env } = this.host;
    if (!stderr.isTTY || env.TERM === 'dumb') return;
    // A line that wraps cannot be erased, and a Chinese character takes two columns.
    stderr.write(CLEAR_LINE + this.asMessage(line).slice(-Math.floor(((stderr.columns || 80) - 1) / 2)));
    this.isShowing = true;
  }

  /** For output that can stop in the middle of a line, which the next update would erase. */
  turnOff(): void {
    this.clear();
    this.lastShown = Infinity;
  }

  clear(): void {
    if (this.isShowing) this.host.stderr.write(CLEAR_LINE);
    this.isShowing = false;
  }
}
