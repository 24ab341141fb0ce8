import { CR, LF } from './codecs.js';

export type Chunks = Iterator<Buffer> | AsyncIterator<Buffer>;

const NOTHING = Buffer.alloc(0);

/** Reads chunks, and can look ahead by an exact amount, so that no decision depends on where they end. */
export class ByteReader {
  private held: Buffer = NOTHING;
  private arriving: ReturnType<Chunks['next']> | undefined;
  private bytesRead = 0;

  constructor(
    private readonly chunks: Chunks,
    private readonly onRead: (bytesRead: number) => void,
  ) {}

  /** The next bytes, good until the next call, or `undefined` at the end. */
  async read(): Promise<Buffer | undefined> {
    return this.held.length > 0 ? this.take(this.held.length) : this.pull();
  }

  /** Consumes bytes that `peek` has shown. */
  take(count: number): Buffer {
    const taken = this.held.subarray(0, count);
    this.held = this.held.subarray(count);
    return taken;
  }

  unread(bytes: Buffer): void {
    this.held = Buffer.concat([bytes, this.held]);
  }

  /** The next `count` bytes; fewer at the end, or the whole lines so far once `patienceMs` has passed. */
  async peek(count: number, patienceMs?: number): Promise<Buffer> {
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<'late'>((resolve) => {
      if (patienceMs !== undefined) timer = setTimeout(resolve, patienceMs, 'late');
    });
    try {
      while (this.held.length < count) {
        const linesEnd = Math.max(this.held.lastIndexOf(LF), this.held.lastIndexOf(CR)) + 1;
        this.arriving ??= this.chunks.next();
        if (linesEnd > 0 && (await Promise.race([this.arriving, late])) === 'late') {
          return this.held.subarray(0, linesEnd);
        }
        const chunk = await this.pull();
        if (!chunk) break;
        this.held = Buffer.concat([this.held, chunk]);
      }
      return this.held.subarray(0, count);
    } finally {
      clearTimeout(timer);
    }
  }

  private async pull(): Promise<Buffer | undefined> {
    const next = await (this.arriving ?? this.chunks.next());
    this.arriving = undefined;
    if (next.done) return undefined;
    this.onRead((this.bytesRead += next.value.length));
    return next.value;
  }
}
