// The one way that a file is written: under a temporary name, and then put in its place whole.
import { randomBytes } from 'node:crypto';
import { unlinkSync } from 'node:fs';
import { open, type FileHandle } from 'node:fs/promises';
import { FileError } from '../../error.js';

interface Writing {
  readonly temporary: string | Buffer;
  readonly mode: number;
  readonly signal: AbortSignal | undefined;
  /** Runs after the last chunk, while the temporary file is open. */
  readonly finish: (file: FileHandle) => Promise<void>;
  /** Runs at the last moment: nothing is awaited between it and `putInPlace`. */
  readonly confirm?: () => void;
  readonly putInPlace: () => Promise<void> | void;
}

export async function writeWhole(
  chunks: AsyncIterable<Uint8Array>,
  { temporary, mode, signal, finish, confirm, putInPlace }: Writing,
): Promise<void> {
  const discard = (): void => {
    try {
      unlinkSync(temporary);
    } catch {
      // It has been renamed, or was never made.
    }
  };
  signal?.addEventListener('abort', discard);
  try {
    await fill(await asWriteStep(() => open(temporary, 'wx', mode)), chunks, signal, finish);
    signal?.throwIfAborted();
    confirm?.();
    // The chunks have ended, so their file is closed, as Windows needs it to be.
    await asWriteStep(putInPlace);
  } finally {
    signal?.removeEventListener('abort', discard);
    discard();
  }
}

/** It closes the file. */
export async function fill(
  file: FileHandle,
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
  finish?: (file: FileHandle) => Promise<void>,
): Promise<void> {
  try {
    await writeEach(chunks, (bytes) => file.writeFile(bytes), signal);
    await asWriteStep(() => finish?.(file));
  } finally {
    await asWriteStep(() => file.close());
  }
}

export async function writeEach(
  chunks: AsyncIterable<Uint8Array>,
  write: (bytes: Uint8Array) => Promise<void> | void,
  signal: AbortSignal | undefined,
): Promise<void> {
  for await (const bytes of chunks) {
    signal?.throwIfAborted();
    await asWriteStep(() => write(bytes));
  }
}

export function temporaryName(): string {
  return `.taiwan-id-${randomBytes(6).toString('hex')}.tmp`;
}

/** Makes a step's failure `cannot-write`, to tell it from a failure to produce the chunks. */
export async function asWriteStep<Result>(step: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await step();
  } catch (cause) {
    throw new FileError('cannot-write', {}, { cause });
  }
}
