const MIB = 1024 * 1024;

/** How much one input may ask of the machine. Lower them for uploads. */
export interface Limits {
  /** Bytes of the input itself. */
  readonly inputBytes: number;
  /** Characters in one record of delimited text, or in one cell. */
  readonly recordCharacters: number;
  readonly rowCells: number;
  /** Different numbers under `unique`. Each takes 9 bytes. */
  readonly uniqueNumbers: number;
  /** Bytes held in memory of streams and entries whose format cannot be read from start to end. */
  readonly bufferedBytes: number;
  /** Bytes of one Office document, unpacked. */
  readonly documentBytes: number;
  /** Bytes of a workbook's table of shared text. */
  readonly sharedTextBytes: number;
  /** Bytes of a file that is parsed all at once: an old Office file, RTF, or one message of mail. */
  readonly wholeFileBytes: number;
  /** Memory for one PDF, the file included. */
  readonly pdfBytes: number;
  /** Of one picture, under `ocr`. */
  readonly pixels: number;
  /** Archives and attachments inside one another. */
  readonly depth: number;
  /** All that one input unpacks to. */
  readonly unpackedBytes: number;
  /** How many times its own size an input may unpack to, once that is over 128 MiB. */
  readonly unpackedRatio: number;
  /** Time spent reading one document, message or picture. Unless it is set, a PDF's time depends on its size. */
  readonly seconds: number;
}

export type LimitOptions = { readonly [Name in keyof Limits]?: number | undefined };

export interface ResolvedLimits extends Limits {
  /** `seconds` is the caller's own, and so holds as it is. */
  readonly isTimeGiven?: boolean;
}

/** For reading back our own copy of a file that was within the limits. The copy may be the larger. */
export const COPY_LIMITS: Partial<ResolvedLimits> = {
  isTimeGiven: true,
  recordCharacters: Infinity,
  bufferedBytes: Infinity,
  documentBytes: Infinity,
  sharedTextBytes: Infinity,
  wholeFileBytes: Infinity,
  pdfBytes: Infinity,
  unpackedBytes: Infinity,
  unpackedRatio: Infinity,
};

const DEFAULT_LIMITS: Limits = {
  inputBytes: Infinity,
  recordCharacters: MIB,
  rowCells: 16_384,
  uniqueNumbers: 8_000_000,
  bufferedBytes: 128 * MIB,
  documentBytes: 1024 * MIB,
  sharedTextBytes: 128 * MIB,
  wholeFileBytes: 64 * MIB,
  pdfBytes: 224 * MIB,
  pixels: 52_000_000,
  depth: 12,
  unpackedBytes: 64 * 1024 * MIB,
  unpackedRatio: 500,
  seconds: 300,
};

/** A misspelt limit would leave a server open without a word, so it throws. */
export function resolveLimits(options: LimitOptions | undefined): ResolvedLimits {
  if (!options) return DEFAULT_LIMITS;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name))
      throw new TypeError(`limits takes only: ${Object.keys(DEFAULT_LIMITS).join(', ')}.`);
    if (typeof value !== 'number' || !(value >= 0)) throw new TypeError(`limits.${name} must be 0 or more.`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given), isTimeGiven: options.seconds !== undefined };
}
