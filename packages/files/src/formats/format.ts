import type { Source } from '../input/source.js';
import type { Encoding, FileType } from '../records.js';
import type { Table } from '../table/table.js';
import type { Block } from '../text/blocks.js';

/** A file's first bytes. */
export interface Head {
  readonly bytes: Uint8Array;
  /** The first of them, one character a byte, for signatures. */
  readonly text: string;
  /** The caller's, or else what a byte-order mark or the pattern of zeros says. */
  readonly encoding: Encoding | undefined;
  readonly isEncodingGiven: boolean;
}

/** One row of the table of formats. */
export interface Format {
  readonly type: FileType;
  readonly recognise: (head: Head) => boolean;
  /** For formats that share a signature: looks further into the file. */
  readonly confirm?: (source: Source) => Promise<boolean>;
  /** The three things that a format can give. Each loads its code only when it is called. */
  readonly text?: () => Promise<ReadText>;
  readonly tables?: () => Promise<ReadTables>;
  readonly edit?: () => Promise<Edit>;
}

export type ReadText = (source: Source, request: Request) => AsyncIterable<Block>;
export type ReadTables = (source: Source, request: TableRequest) => AsyncIterable<Table> | Table[];
export type Edit = (source: Source, request: EditRequest) => AsyncIterable<Block>;

export interface Request {
  readonly head: Head;
  readonly onUnknownEncoding: () => void;
}

export interface TableRequest extends Request {
  /** Names or positions; none means all. */
  readonly sheets: readonly string[];
  /** Helps to tell where cells end. */
  readonly isNumber: (cell: string) => boolean;
}

export interface EditRequest extends Request {
  readonly maskText: (blocks: AsyncIterable<Block>) => AsyncIterable<Block>;
}
