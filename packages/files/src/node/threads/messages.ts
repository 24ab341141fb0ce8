// What a thread and its owner say to each other.
import { FileError } from '../../error.js';
import type { PictureReader } from '../../input/picture-reader.js';
import type { Job } from './jobs.js';

/** The owner reads the input, whatever it is, and the thread asks for its bytes. So too with the reader of pictures. */
export type Question =
  | readonly ['pull']
  | readonly ['read', at: number, length: number]
  | readonly ['room']
  | readonly ['picture', ...Parameters<PictureReader['read']>];

export type ToThread =
  | {
      readonly job: Job;
      /** Of the input, if there is one. A stream's `size` is missing. */
      readonly input: { readonly size: number | undefined } | undefined;
      readonly wantsProgress: boolean;
      readonly readsPictures: boolean;
    }
  | { readonly id: number; readonly answer: unknown };

export type FromThread =
  | { readonly type: 'ready'; /** Its folder in Linux's /proc. */ readonly folder: string }
  | {
      readonly type: 'items';
      /** Records go as JSON, which is several times as fast. */ readonly items: readonly unknown[] | string;
    }
  | { readonly type: 'question'; readonly id: number; readonly question: Question }
  | { readonly type: 'progress'; readonly progress: { done: number; total?: number } }
  | { readonly type: 'done' }
  | { readonly type: 'failed'; readonly error: unknown; readonly fields: object };

/**
 * What a thread keeps in memory that its owner shares: when its document's time is up, that allowance, the
 * document's row among the formats, and how many of the job's files it has started.
 */
export const STATUS = { cpuMs: 0, seconds: 1, format: 2, files: 3, length: 4 } as const;

/** Sending an error drops its class and its own fields. */
export function packError(error: unknown): FromThread {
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
