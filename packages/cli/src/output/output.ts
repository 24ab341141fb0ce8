import { conceal, printable } from '@taiwan-id/reports';
import { OutputError } from '../errors.js';
import type { Host, OutputStream } from '../host.js';
import { ProgressLine } from './progress.js';

export const EXIT = { refused: 1, failed: 2 } as const;

const BUFFER_CHARACTERS = 32 * 1024;
const COLOURS = { red: 31, green: 32, magenta: 35 } as const;

/** Results to stdout, messages to stderr, and the exit code. */
export class Output {
  exitCode = 0;
  /** What is masked in messages: a path, a pattern or a system's error may have a number. */
  masks: 'nothing' | 'numbers' | 'look-alikes too' = 'nothing';
  readonly progress: ProgressLine;
  private pending = '';
  private idleFlush: NodeJS.Immediate | undefined;
  private lastWrite: Promise<void> = Promise.resolve();
  private isColourful: boolean | undefined;

  constructor(private readonly host: Host) {
    this.progress = new ProgressLine(host, (line) => this.asMessage(line));
  }

  /** The highest exit code wins. */
  raise(exitCode: (typeof EXIT)[keyof typeof EXIT]): void {
    this.exitCode = Math.max(this.exitCode, exitCode);
  }

  /** Queues a line for `flush`. The caller has made any input in it printable. */
  print(line: string): void {
    this.queue(`${line}\n`);
  }

  queue(text: string): void {
    this.pending += text;
    // A live pipe's results must not wait for the next ones. A failure is thrown again by the next flush.
    this.idleFlush ??= setImmediate(() => void this.flush().catch(ignore));
  }

  /** Whether a loop that prints should await `flush` now. */
  get isFull(): boolean {
    return this.pending.length > BUFFER_CHARACTERS;
  }

  printJson(record: object): void {
    this.print(printable(JSON.stringify(record)));
  }

  warn(line: string): void {
    this.progress.clear();
    withoutCrashing(this.host.stderr).write(`${this.asMessage(line)}\n`);
  }

  /** A message in its place among the results. It waits for stderr, so a loop may give any number of them. */
  async warnInTurn(line: string): Promise<void> {
    await this.flush();
    await send(`${this.asMessage(line)}\n`, this.host.stderr, 'stderr');
  }

  paint(colour: keyof typeof COLOURS, text: string): string {
    const { host } = this;
    this.isColourful ??= host.stdout.isTTY === true && !host.env.NO_COLOR && host.env.TERM !== 'dumb';
    return this.isColourful ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
  }

  async flush(): Promise<void> {
    const text = this.pending;
    this.pending = '';
    clearImmediate(this.idleFlush);
    this.idleFlush = undefined;
    await (this.lastWrite = this.lastWrite.then(() => this.write(text)));
  }

  /** Resolves once stdout has taken the data, which is the back-pressure. */
  async write(data: string | Uint8Array): Promise<void> {
    if (data.length === 0) return;
    if (this.host.stdout.isTTY) this.progress.clear();
    await send(data, this.host.stdout, 'stdout');
  }

  private asMessage(line: string): string {
    return printable(this.masks === 'nothing' ? line : conceal(line, this.masks === 'look-alikes too'));
  }
}

async function send(data: string | Uint8Array, stream: OutputStream, name: string): Promise<void> {
  const error = await new Promise((resolve) => withoutCrashing(stream).write(data, resolve));
  if (error) throw new OutputError(error, name);
}

/** A failed write also reaches its callback; with no listener for the event, it would print a stack trace. */
function withoutCrashing(stream: OutputStream): OutputStream {
  return stream.listeners('error').includes(ignore) ? stream : stream.on('error', ignore);
}

function ignore(): void {}
