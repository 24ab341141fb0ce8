export interface Decoder {
  write(bytes: Uint8Array): string;
  end(): string;
}

/** Deflate with no wrapper, as in a zip file, or in gzip's. */
export type Wrapper = 'raw' | 'gzip';

export type BadData = (detail: string) => Error;

/** Is given whatever follows the end of deflated data. */
export type OnRest = (bytes: Uint8Array) => void;

/** Deflate can grow a thousandfold, so the size of what is fed in bounds what comes out at once. */
export const INFLATE_STEP: number = 32 * 1024;
/** A gzip member ends with CRC32 and ISIZE (RFC 1952, 2.3.1). */
export const GZIP_TRAILER = 8;

/** What Node does faster than portable code. `#platform` is one of the two, chosen by export condition. */
export interface Platform {
  /** It keeps a byte-order mark. */
  readonly createUtf8Decoder: () => Decoder;
  /** One character a byte. */
  readonly latin1: (bytes: Uint8Array) => string;
  readonly fromBase64: (text: string) => Uint8Array;
  readonly isAscii: (bytes: Uint8Array) => boolean;
  readonly crc32: (bytes: Uint8Array, soFar: number) => number;
  /** Throws if the data is bad or gives more than `size` bytes. */
  readonly inflateAtOnce: (bytes: Uint8Array, size: number, onRest?: OnRest) => Uint8Array;
  /** Data in zlib's wrapper, if it is sound and no longer than `most`, and if the platform can tell that quickly. */
  readonly tryUnzlib: (bytes: Uint8Array, most: number) => Uint8Array | undefined;
  /** As small as it can be made, with no wrapper or in zlib's. */
  readonly deflate: (bytes: Uint8Array, wrapper: 'raw' | 'zlib') => Uint8Array;
  /** Gives what it can before it throws what `badData` makes. The chunks are at most INFLATE_STEP, and are not reused. */
  readonly inflate: (
    chunks: AsyncIterable<Uint8Array>,
    wrapper: Wrapper,
    badData: BadData,
    onRest?: OnRest,
  ) => AsyncIterable<Uint8Array>;
  /** `undefined` if the step was stopped for taking too long, where that can be done. */
  readonly withinTime: <Result>(ms: number, step: () => Result) => { result: Result } | undefined;
  /**
   * How long this thread has run on a core, or at most has; `undefined` where the host does not tell. Asking costs as
   * much as a small document's part does, so an answer that is up to `staleMs` old serves again.
   */
  readonly cpuMs: (staleMs: number) => number | undefined;
  /** Calls back once the promises that are now ready have run, and those that they make ready, or soon after. */
  readonly afterTask: (callback: () => void) => void;
  /** Lets timers and other requests run. */
  readonly nextTurn: () => Promise<void>;
}

/** Throws a RangeError for a label that is not an encoding. */
export function streamingDecoder(label: string): Decoder {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
}

/** The highest level is many times as slow, and matters only for what must fit in the place of an older copy. */
export function levelFor({ length }: Uint8Array): 6 | 9 {
  return length < 1_000_000 ? 9 : 6;
}
