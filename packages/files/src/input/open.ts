import { closingIterator } from '../closing-iterator.js';
import { withoutNumbers } from '../error.js';
import { resolveLimits, type LimitOptions } from '../limits.js';
import { ByteReader, type Pull } from './byte-reader.js';
import { Meter, type OnProgress, type Watchers } from './meter.js';
import { CHUNK_BYTES, inMemory, type RandomAccess, type Source } from './source.js';

/** A file's bytes. A stream is read once, and closed when the work ends. */
export type Input = Blob | Uint8Array | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array> | LazyInput;

/** An input that is opened when it is needed, such as a path. */
export interface LazyInput {
  readonly name: string;
  readonly open: () => Handle;
  readonly snapshot?: () => Original | undefined;
}

/** A file as it was when its copy began. node/snapshot.ts has the rule. */
export interface Original {
  readonly requireUnchanged: (isInPlace?: boolean) => void;
  readonly mayBeAt: (path: string) => boolean;
}

export interface Handle {
  readonly pull: Pull;
  readonly random?: RandomAccess;
  readonly close?: () => void;
}

/** The options of every function that reads an input. */
export interface InputOptions {
  /** What records call the input. By default a file's own name, or `-`. */
  readonly name?: string | undefined;
  /** Ends the work by throwing its reason. */
  readonly signal?: AbortSignal | undefined;
  /** Told how many of the input's bytes have been read. */
  readonly onProgress?: OnProgress | undefined;
  readonly limits?: LimitOptions | undefined;
}

export function nameOf(input: Input, options: InputOptions): string {
  const { name } = Object(input) as { name?: unknown };
  return options.name ?? (typeof name === 'string' ? name : '-');
}

/** Opens an input when `work` is first iterated, and closes it however that ends, even if it never starts. */
export function withSource<Item>(
  input: Input,
  options: InputOptions & Watchers,
  work: (source: Source) => AsyncIterable<Item>,
): AsyncIterableIterator<Item> {
  return withHandle(input, options.signal, (handle) => asSource(handle, options, work));
}

export async function* asSource<Item>(
  handle: Handle,
  options: InputOptions & Watchers,
  work: (source: Source) => AsyncIterable<Item>,
): AsyncGenerator<Item> {
  const meter = new Meter(
    resolveLimits(options.limits),
    options,
    'context' in options && options.context === true,
  );
  try {
    yield* work(metered(handle, meter));
  } catch (error) {
    meter.throwIfInterrupted();
    throw withoutNumbers(error);
  } finally {
    meter.clock.stopwatch.stop();
  }
}

export function withHandle<Item>(
  input: Input,
  signal: AbortSignal | undefined,
  work: (handle: Handle) => AsyncIterable<Item>,
): AsyncIterableIterator<Item> {
  let handle: Handle | undefined;
  let isClosed = false;
  const close = (): void => {
    if (isClosed) return;
    isClosed = true;
    signal?.removeEventListener('abort', close);
    (handle ?? (isStream(input) ? open(input) : undefined))?.close?.();
  };
  const items = (async function* () {
    try {
      signal?.throwIfAborted();
      yield* work((handle = open(input)));
    } finally {
      close();
    }
  })();
  if (signal?.aborted) close();
  else signal?.addEventListener('abort', close);
  return closingIterator(
    () => items.next(),
    () => items.return(undefined).finally(close),
  );
}

/** One that another reader has locked is not ours to close. */
function isStream(input: Input): boolean {
  const object = Object(input) as Partial<ReadableStream>;
  return 'getReader' in object ? !object.locked : Symbol.asyncIterator in object;
}

function metered({ pull, random }: Handle, meter: Meter): Source {
  const count = async <Bytes extends Uint8Array | undefined>(
    read: () => Bytes | Promise<Bytes>,
  ): Promise<Bytes> => {
    let bytes: Bytes;
    try {
      meter.watchers.signal?.throwIfAborted();
      const pending = read();
      bytes = pending instanceof Promise ? await meter.untilAborted(pending) : pending;
      if (bytes) meter.countRead(bytes.length, random?.size);
    } catch (error) {
      return meter.failInput(error);
    }
    const turn = meter.pace();
    if (turn) await turn;
    return bytes;
  };
  const reader = new ByteReader(() => count(pull));
  if (!random) return { reader, meter, isLive: true };
  return {
    reader,
    meter,
    random: { size: random.size, read: (at, length) => count(() => random.read(at, length)) },
  };
}

function open(input: Input): Handle {
  // By shape and not by class, since a test runner or a frame has classes of its own.
  if (ArrayBuffer.isView(input))
    return handleOf(inMemory(new Uint8Array(input.buffer, input.byteOffset, input.byteLength)));
  if (Object(input) === input) {
    if ('getReader' in input) return openWebStream(input);
    if (Symbol.asyncIterator in input) return openStream(input);
    if ('size' in input && 'slice' in input) return openBlob(input);
    if ('open' in input) return input.open();
  }
  throw new TypeError('input must be a Blob, a Uint8Array or an async iterable of Uint8Arrays.');
}

export function handleOf(random: RandomAccess): Handle {
  let at = -CHUNK_BYTES;
  return {
    random,
    pull: () => ((at += CHUNK_BYTES) < random.size ? random.read(at, CHUNK_BYTES) : undefined),
  };
}

function openBlob(blob: Blob): Handle {
  return handleOf({
    size: blob.size,
    read: async (at, length) => new Uint8Array(await contentOf(blob.slice(at, at + length))),
  });
}

/** jsdom's Blob gives its bytes only to a FileReader. */
function contentOf(blob: Blob): Promise<ArrayBuffer> {
  if ((blob as Partial<Blob>).arrayBuffer) return blob.arrayBuffer();
  if (typeof FileReader === 'undefined')
    throw new TypeError(
      'This Blob has no arrayBuffer(), and there is no FileReader. Give its bytes instead.',
    );
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      resolve(reader.result as ArrayBuffer);
    };
    reader.onerror = () => {
      reject(reader.error!);
    };
    reader.readAsArrayBuffer(blob);
  });
}

export function openStream(stream: AsyncIterable<Uint8Array>): Handle {
  const chunks = stream[Symbol.asyncIterator]();
  return {
    pull: pullFrom(() => chunks.next()),
    close() {
      // Not awaited: an iterator that is waiting for data answers only after that has come.
      Promise.resolve(chunks.return?.()).catch(() => undefined);
      (stream as { destroy?: () => void }).destroy?.();
    },
  };
}

function openWebStream(stream: ReadableStream<Uint8Array>): Handle {
  const reader = stream.getReader();
  return { pull: pullFrom(() => reader.read()), close: () => void reader.cancel().catch(() => undefined) };
}

/** Splits a large chunk, so that memory does not depend on how a stream was filled. */
function pullFrom(next: () => Promise<{ done?: boolean | undefined; value?: unknown }>): Pull {
  let rest: Uint8Array | undefined;
  return async () => {
    while (!rest?.length) {
      const { done, value } = await next();
      if (done) return undefined;
      if (!ArrayBuffer.isView(value)) throw new TypeError('A stream must give Uint8Arrays, not text.');
      rest = new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    }
    const chunk = rest.subarray(0, CHUNK_BYTES);
    rest = rest.subarray(CHUNK_BYTES);
    return chunk;
  };
}
