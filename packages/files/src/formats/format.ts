// The interface between the engine and a format. A format can do up to three things with a file: read its text (for
// `scan`), read its tables (for `check`), and edit it (for `redact`). formats.ts lists the formats, and gzip.ts is a
// short example.
import type { MaskedAddresses } from '../document/addresses.js';
import type { Endings } from '../document/digit-lists.js';
import { textEditsOf, type Redaction, type TextEdit } from '../document/redactions.js';
import type { Paragraph } from '../document/paragraph.js';
import type { NumberInPixels } from '../document/picture-text.js';
import type { Picture } from '../document/pictures.js';
import type { FileError } from '../error.js';
import type { GreyPixels } from '../input/picture-reader.js';
import type { Patch, Segment } from '../input/segments.js';
import type { Source } from '../input/source.js';
import type { Encoding, FileType, Part, Skipped, Warning } from '../records.js';
import type { Table } from '../table/table.js';
import type { RawBytes } from '../text/raw-bytes.js';

/** A file's first bytes. */
export interface Head {
  readonly bytes: Uint8Array;
  /** The start of `bytes` as Latin-1, so that a signature can be a regular expression. */
  readonly text: string;
  /** The option `encoding`, or else what a byte-order mark or UTF-16's zero bytes show. */
  readonly encoding: Encoding | undefined;
  /** `encoding` came from the option. */
  readonly isEncodingGiven: boolean;
}

/** One row of the table of formats. */
export interface Format {
  readonly type: FileType;
  readonly recognise: (head: Head) => boolean;
  /** For formats that share a signature: looks further into the file. */
  readonly confirm?: (source: Source, head: Head) => Promise<boolean>;
  /** The limit `seconds` applies, its pictures are counted, and numbers in its duplicate text are reported once. */
  readonly isDocument?: boolean;
  /** The limit `seconds` applies, though it is no document. */
  readonly isTimed?: boolean;
  /**
   * It is one document after another, as a mailbox is, and applies the limits to each itself. Each segment of its copy
   * is a whole file of this format, and so can be verified alone.
   */
  readonly isSequence?: boolean;
  /** Deleted text can stay in such a file, so its raw bytes are searched as well, even if it cannot be parsed. */
  readonly keepsStaleText?: boolean;
  /** We have no reader for it. Its entries are searched as any zip file's are, and it is reported once, as a whole. */
  readonly iWork?: true;
  /** `redact` gives out its copy while making it. Any other format's copy is held and verified first. */
  readonly isStreamed?: boolean;
  /** In place of `text` and `edit`, for a document's own part: a logo, unlike a photo file, is not reported as unread. */
  readonly asPart?: () => ReadText | Promise<ReadText>;
  readonly editAsPart?: () => Edit | Promise<Edit>;
  /** What changes under the option `ocr`. */
  readonly withOcr?: Pick<Format, 'edit' | 'isTimed'>;
  /** The three things that a format can give. Each loads its code only when it is called. */
  readonly text?: () => ReadText | Promise<ReadText>;
  readonly tables?: () => Promise<ReadTables>;
  readonly edit?: () => Edit | Promise<Edit>;
}

/** Yields what the file holds. finder.ts searches each item, so a format never looks for numbers itself. */
export type ReadText = (source: Source, head: Head) => AsyncIterable<ContentItem> | Iterable<ContentItem>;
/** Yields the file's sheets, or its one table. */
export type ReadTables = (source: Source, request: TableRequest) => AsyncIterable<Table> | Table[];
/** Yields the masked copy. It first plans its edits, from the numbers that the masker finds, and then applies them. */
export type Edit = (source: Source, head: Head, masker: Masker) => AsyncIterable<Segment>;

export type ContentItem =
  TextItem | BytesItem | RawItem | NestedFile | PictureItem | BarcodesItem | UnreadItem | OverLimitItem;

/** Text that the format has decoded. */
export interface TextItem {
  readonly type: 'paragraphs';
  readonly paragraphs: readonly Paragraph[];
  /** Whether the document's body has shown any text so far. */
  readonly hasText: boolean;
}

/** A picture. If it could show a number, it is read under the option `ocr`, and otherwise counted. */
export interface PictureItem extends Picture {
  readonly type: 'picture';
  /** Only under `ocr`: the picture's file, or the pixels of a rendered page. */
  readonly content?: Uint8Array | GreyPixels | undefined;
  readonly page?: number | undefined;
  /** It is a file of its own, and no part of a document. */
  readonly isFile?: boolean;
  /** The page's own text. Its numbers have been reported, and are not reported again from the picture. */
  readonly pageText?: readonly Paragraph[];
}

/** A picture of any size, or renderings of a page, in which only barcodes are looked for. */
export interface BarcodesItem {
  readonly type: 'barcodes';
  readonly content: Uint8Array | readonly GreyPixels[];
  readonly page?: number | undefined;
}

/** An attachment, an archive's entry or a document's part. It is identified and read like any other input. */
export interface NestedFile {
  readonly type: 'entry';
  readonly name: string;
  /** Missing for a folder or a link. */
  readonly source?: Source | undefined;
  /**
   * - `wrapped`: the only content of its container, as in a gzip. Records show the container's name.
   * - `stray`: bytes that its container's format does not account for. Records show the container's name too.
   * - `part`: it belongs to a document, as a picture or a font does.
   * - `harmless`: a part that is known to show nothing and to hide no one's text, such as a printer's settings.
   */
  readonly role?: 'wrapped' | 'stray' | 'part' | 'harmless' | undefined;
  /** `redact` leaves it out of the copy, so it may be unreadable without stopping that. */
  readonly isDropped?: boolean | undefined;
  /** The size on the page of a part that is a picture. */
  readonly shown?: Picture['shown'];
  /** Its bytes as the container stores them, for a format that is edited in place. */
  readonly kept?: { readonly bytes: Uint8Array; readonly isDeflated?: boolean } | undefined;
  /** It is a vector drawing, such as an EMF or a WMF. */
  readonly isMetafile?: boolean | undefined;
  /** Hashes of it that the container stores. They would give away its hidden digits. */
  readonly hashes?: readonly Uint8Array[] | undefined;
}

/** Text whose encoding may be unknown or mixed. */
export interface BytesItem {
  readonly type: 'bytes';
  readonly source: Source;
  /** The encoding of its line ends. */
  readonly encoding?: Encoding | undefined;
  readonly part?: Part | undefined;
  /** Called with each chunk as it is searched, so that the format need not read the text again. */
  readonly onChunk?: OnChunk;
}

/** Bytes that no one reads as they are, and that mostly repeat the file's text. They are searched as duplicate text. */
export interface RawItem extends RawBytes {
  readonly type: 'raw';
  readonly content: Source | Uint8Array;
  /** By default, `other`. */
  readonly part?: Part | undefined;
  /** For a piece of a longer file. */
  readonly linesBefore?: number;
}

/** The chunk is `from` to `to`. `declarations` are offsets at which an embedded part, such as base64, may be declared. */
export type OnChunk = (chunk: {
  readonly bytes: Uint8Array;
  readonly from: number;
  readonly to: number;
  readonly declarations: readonly number[];
}) => void;

/** Something is there that the format could not read. */
export interface UnreadItem extends Pick<Skipped, 'code' | 'pages'> {
  readonly type: 'unread';
  readonly format?: FileType;
  /** Gives all of a picture file, if it is too small to show a number. Only a folder's copy asks. */
  readonly asIcon?: () => Uint8Array | undefined;
}

/** A part has passed a limit, and the rest of the file is read all the same. */
export interface OverLimitItem {
  readonly type: 'over-limit';
  readonly error: FileError;
}

export interface TableRequest {
  readonly head: Head;
  /** Names or positions; none means all. */
  readonly sheets: readonly string[];
  /** Whether a cell looks like a number to check, which helps to guess the delimiter. */
  readonly isNumber: (cell: string) => boolean;
  readonly onUnknownEncoding: () => void;
}

/** What an `edit` is given to find and hide numbers with. redact/masker.ts implements it. */
export interface Masker {
  /** A masked copy of plain text. */
  readonly text: (source: Source, head: Head, onChunk?: OnChunk) => AsyncIterable<Uint8Array>;
  /** The numbers in a paragraph that are to be hidden. */
  readonly findRedactions: (paragraph: Paragraph) => Redaction[];
  /** Those of the numbers that the file is known to hold. */
  readonly endings?: Endings | undefined;
  /** Those that have been masked in a column. `findRedactions` finds them outside the body. */
  readonly addresses: MaskedAddresses;
  /** The numbers that OCR reads in a rendered page. The `expected` ones count even if they are slightly misread. */
  readonly findInPixels: (pixels: GreyPixels, expected: readonly string[]) => Promise<NumberInPixels[]>;
  /** Patches that hide the numbers in raw bytes, each as long as what it replaces. */
  readonly overwrite: (bytes: Uint8Array) => Patch[];
  /** A masked copy of what a gzip holds. */
  readonly wrapped: (source: Source) => AsyncIterable<Uint8Array>;
  /**
   * Masks a nested file, hands the copy to `take`, and returns its result. It returns `undefined` if the file has no
   * number or cannot be edited; verifying the outer copy then reports what is left. `open` is called up to twice.
   */
  readonly inner: <Result>(
    open: () => Source,
    take: (copy: AsyncIterable<Uint8Array>) => Promise<Result>,
    name?: string,
  ) => Promise<Result | undefined>;
  /** The same, for a file that is in memory. */
  readonly innerBytes: (bytes: Uint8Array, name?: string) => Promise<Uint8Array | undefined>;
  readonly hasNumbers: (source: Source) => Promise<boolean>;
  /** Throws `left-over` if an item that could not be edited holds a number, or cannot be read. */
  readonly requireClean: (item: ContentItem, format: FileType) => Promise<void>;
  /** Counts the numbers masked across several boxes or runs, and the cells that held hidden digits. */
  readonly splitDigits: { count: number };
  readonly warn: (code: Warning['code']) => void;
  /** Reports the pages of a PDF that have become pictures, from 1. */
  readonly noteRedrawn: (pages: readonly number[]) => void;
}

/** The edits that hide the numbers in a plain string, such as a name. */
export function textEditsIn(text: string, masker: Pick<Masker, 'findRedactions'>): TextEdit[] {
  return masker.findRedactions({ runs: [{ text }], place: {}, line: 1 }).flatMap(textEditsOf);
}
