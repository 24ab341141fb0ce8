import type { Stats } from 'node:fs';
import type { Readable, Writable } from 'node:stream';

interface MaybeTerminal {
  readonly isTTY?: boolean;
  readonly columns?: number;
}

export type OutputStream = Writable & MaybeTerminal;

/** All that a command may use of the process, so that tests can run one in-process. */
export interface Host {
  readonly stdin: Readable & MaybeTerminal;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  /** The regular files that stdin and stdout are redirected to, if they are. */
  readonly stdinFile?: Stats | undefined;
  readonly stdoutFile?: Stats | undefined;
  readonly isWindows?: boolean;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Runs `cleanUp` if a signal ends the process. Returns a function that cancels this. */
  readonly onInterrupt: (cleanUp: () => void) => () => void;
}
