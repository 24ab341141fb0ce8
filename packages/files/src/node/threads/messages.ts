// The messages between a worker thread and its owner, the thread that started it.
import { FileError } from '../../error.js';
import type { OnProgress } from '../../input/meter.js';
import type { PictureReader } from '../../input/picture-reader.js';
import type { ThreadJob } from './jobs.js';

/**
 * A Blob, a stream and the reader of pictures stay with the owner, so the thread asks it for bytes and readings.
 * `drain` is back-pressure: it is answered once the owner has taken the results that came with it.
 */
export type Question =
  | readonly ['pull']
  | readonly ['read', at: number, length: number]
  | readonly ['drain']
  | readonly ['picture', ...Parameters<PictureReader['read']>];

export interface JobRequest {
  readonly job: ThreadJob;
  /** Only a file has a descriptor, and a stream has no size. */
  readonly input: Record<'descriptor' | 'size', number | undefined> | undefined;
  readonly wantsProgress: boolean;
  readonly readsPictures: boolean;
}

export type ToThread = JobRequest | { readonly id: number; readonly answer: unknown };

/** Each message also brings the latest progress, and the results that were waiting. JSON is faster than cloning. */
export type FromThread = Message & {
  readonly results: readonly (string | Uint8Array)[];
  readonly progress: Parameters<OnProgress>[0] | undefined;
};

export type Message =
  | { readonly type: 'ready'; /** Its folder in Linux's /proc. */ readonly folder: string }
  | { readonly type: 'question'; readonly id: number; readonly question: Question }
  | { readonly type: 'update' | 'done' }
  | { readonly type: 'failed'; readonly error: unknown; readonly fields: object };

/**
 * Indexes into shared memory: the document's deadline in the thread's CPU time and by the clock, its limit, and its row
 * in `FORMATS`. Both deadlines must pass, since on some hosts the first counts other threads too.
 */
export const STATUS = { cpuMs: 0, dateMs: 1, seconds: 2, format: 3, length: 4 } as const;

/** Sending an error drops its class and its own fields. */
export function packError(error: unknown): Message {
  if (!(error instanceof Error)) return { type: 'failed', error, fields: {} };
  const fields = JSON.parse(
    JSON.stringify(Object.assign({}, error, { name: undefined, isFileError: error instanceof FileError })),
  ) as object;
  return { type: 'failed', error, fields };
}

export function unpackError(
  error: unknown,
  { isFileError, ...fields }: Partial<FileError> & { isFileError?: boolean },
): unknown {
  if (!isFileError) return typeof error === 'object' && error ? Object.assign(error, fields) : error;
  const { code, ...rest } = fields;
  const { cause } = error as Error;
  return new FileError(code!, rest, cause === undefined ? undefined : { cause });
}
