// A zip file's central directory (APPNOTE 4.3.12). No library gives all that is needed of it: random access in a
// browser, names as bytes, offsets for copying an entry untouched, and tolerance of bytes after the end.
import { damaged, enforce } from '../error.js';
import { NO_BYTES, viewOf } from '../input/bytes.js';
import type { RandomAccess } from '../input/source.js';
import type { Limits } from '../limits.js';
import type { Encoding } from '../records.js';
import { decodeName, encodingOfNames } from '../text/names.js';
import { HEADER_ID, fieldIn, unicodeIn } from './extra-fields.js';
import { CENTRAL_HEADER, END_RECORD, SIGNATURE_BYTES, ZIP64_END_RECORD, ZIP64_LOCATOR } from './layout.js';

/** The compression methods that we read (APPNOTE 4.4.5). */
export const METHOD = { stored: 0, deflated: 8 } as const;
/** Bits 0, 3 and 11 of the general purpose bit flag (APPNOTE 4.4.4). */
export const FLAG = { encrypted: 1, dataDescriptor: 8, utf8Name: 0x800 } as const;

/** How far from the end to look for the end record: past a comment, and then whatever a download appended. */
const TAIL_BYTES = 1024 * 1024;
/** Each signature starts with `PK`. */
const P = 0x50;
/** A 32-bit field with this value has its real one in the zip64 extra field (APPNOTE 4.5.3). */
const ZIP64_MARKER = 0xffffffff;

export interface ZipEntry {
  /** From its Unicode Path field, if it has one. */
  readonly name: string;
  /** The bytes that the central directory has. */
  readonly stored: Readonly<Record<'name' | 'extra' | 'comment', Uint8Array>>;
  /** Of the stored name and comment. */
  readonly encoding: Encoding;
  /** The general purpose bit flag. */
  readonly flags: number;
  readonly method: number;
  /** The DOS time and date. */
  readonly modified: number;
  readonly crc: number;
  readonly compressedSize: number;
  /** Uncompressed. */
  readonly size: number;
  /** Found by its local header alone, so its size and checksum are not known. */
  readonly isSalvaged?: boolean;
  /** Where its local header starts. */
  readonly offset: number;
  readonly comment: string;
  readonly versionMadeBy?: number;
  readonly versionNeeded?: number;
  readonly internalAttributes?: number;
  readonly externalAttributes?: number;
}

export interface CentralDirectory {
  readonly entries: readonly ZipEntry[];
  readonly comment: string;
  readonly storedComment: Uint8Array;
  /** Of all that is not marked as UTF-8. */
  readonly encoding: Encoding;
  /** From its first header to the end of the zip file's comment. */
  readonly range?: { readonly start: number; readonly end: number };
  /** There was no central directory, and the entries are what could be found without one. */
  readonly isSalvaged?: boolean;
}

/** `undefined` if the file has no central directory at its end. */
export async function readDirectory(
  file: RandomAccess,
  limits: Limits,
): Promise<CentralDirectory | undefined> {
  const tailStart = Math.max(0, file.size - TAIL_BYTES);
  const tail = await file.read(tailStart, TAIL_BYTES);
  const view = viewOf(tail);
  for (let at = tail.length - END_RECORD.bytes; at >= 0; at--) {
    if (tail[at] !== P || view.getUint32(at, true) !== END_RECORD.signature) continue;
    const { start, size, end } = await locateDirectory(file, view, at, tailStart);
    // Offsets count from the zip file's own start, which is not the file's if something comes before it.
    const shift = end - size - start;
    if (shift < 0 || (shift > 0 && !(await startsDirectory(file, start + shift)))) continue;
    enforce(limits, 'bufferedBytes', size);
    const commentEnd = at + END_RECORD.bytes + view.getUint16(at + END_RECORD.commentLengthAt, true);
    return {
      range: { start: start + shift, end: Math.min(tailStart + commentEnd, file.size) },
      ...withNames(
        readEntries(await file.read(start + shift, size), shift),
        tail.subarray(at + END_RECORD.bytes, commentEnd),
      ),
    };
  }
  return undefined;
}

async function startsDirectory(file: RandomAccess, at: number): Promise<boolean> {
  return viewOf(await file.read(at, SIGNATURE_BYTES)).getUint32(0, true) === CENTRAL_HEADER.signature;
}

/** What the end record at `at` says of the central directory. `end` is where the next record really starts. */
async function locateDirectory(
  file: RandomAccess,
  tail: DataView,
  at: number,
  tailStart: number,
): Promise<{ start: number; size: number; end: number }> {
  const locator = at - ZIP64_LOCATOR.bytes;
  if (locator >= 0 && tail.getUint32(locator, true) === ZIP64_LOCATOR.signature) {
    const end = read64(tail, locator + ZIP64_LOCATOR.endRecordOffsetAt);
    const record = viewOf(await file.read(Math.min(end, file.size), ZIP64_END_RECORD.bytes));
    if (
      record.byteLength === ZIP64_END_RECORD.bytes &&
      record.getUint32(0, true) === ZIP64_END_RECORD.signature
    )
      return {
        start: read64(record, ZIP64_END_RECORD.directoryOffsetAt),
        size: read64(record, ZIP64_END_RECORD.directorySizeAt),
        end,
      };
  }
  return {
    start: tail.getUint32(at + END_RECORD.directoryOffsetAt, true),
    size: tail.getUint32(at + END_RECORD.directorySizeAt, true),
    end: tailStart + at,
  };
}

/** The name in an entry's header, which a Unicode Path field overrides. */
export function storedNameOf({ stored, encoding }: ZipEntry): string {
  return decodeName(stored.name, encoding);
}

export type UnnamedEntry = Omit<ZipEntry, 'name' | 'encoding' | 'comment'>;

/** Decodes the names and comments. Those that are not marked as UTF-8 share one guess at their encoding. */
export function withNames(unnamed: readonly UnnamedEntry[], storedComment: Uint8Array): CentralDirectory {
  const unmarked = unnamed.filter(({ flags }) => !(flags & FLAG.utf8Name));
  const guess = encodingOfNames([
    storedComment,
    ...unmarked.flatMap(({ stored }) => [stored.name, stored.comment]),
  ]);
  // Once `map` is optimised it gives another kind of array, and V8 would compile every reader of these again.
  const entries = Array.from(unnamed, (entry) => {
    const { name, extra, comment } = entry.stored;
    const encoding = entry.flags & FLAG.utf8Name ? 'utf-8' : guess;
    return {
      encoding,
      name: unicodeIn(extra, HEADER_ID.unicodePath, name) ?? decodeName(name, encoding),
      comment: unicodeIn(extra, HEADER_ID.unicodeComment, comment) ?? decodeName(comment, encoding),
      // The spread comes last, so that all entries share one V8 hidden class.
      ...entry,
    };
  });
  return { entries, storedComment, encoding: guess, comment: decodeName(storedComment, guess) };
}

function readEntries(directory: Uint8Array, shift: number): UnnamedEntry[] {
  const view = viewOf(directory);
  const entries: UnnamedEntry[] = [];
  for (let at = 0; at < directory.length;) {
    if (at + CENTRAL_HEADER.bytes > directory.length || view.getUint32(at, true) !== CENTRAL_HEADER.signature)
      throw damaged("the zip file's index is broken");
    const nameStart = at + CENTRAL_HEADER.bytes;
    const extraStart = nameStart + view.getUint16(at + CENTRAL_HEADER.nameLengthAt, true);
    const commentStart = extraStart + view.getUint16(at + CENTRAL_HEADER.extraLengthAt, true);
    const next = commentStart + view.getUint16(at + CENTRAL_HEADER.commentLengthAt, true);
    const extra = directory.subarray(extraStart, commentStart);
    const zip64 = readZip64(extra);
    const field = (offset: number): number => {
      const value = view.getUint32(at + offset, true);
      return value === ZIP64_MARKER ? (zip64.shift() ?? value) : value;
    };
    entries.push({
      stored: {
        name: directory.subarray(nameStart, extraStart),
        extra,
        comment: directory.subarray(commentStart, next),
      },
      flags: view.getUint16(at + CENTRAL_HEADER.flagsAt, true),
      method: view.getUint16(at + CENTRAL_HEADER.methodAt, true),
      modified: view.getUint32(at + CENTRAL_HEADER.modifiedAt, true),
      crc: view.getUint32(at + CENTRAL_HEADER.crcAt, true),
      // These three must be read in the order of the zip64 extra field.
      size: field(CENTRAL_HEADER.uncompressedSizeAt),
      compressedSize: field(CENTRAL_HEADER.compressedSizeAt),
      offset: field(CENTRAL_HEADER.localHeaderOffsetAt) + shift,
      versionMadeBy: view.getUint16(at + CENTRAL_HEADER.versionMadeByAt, true),
      externalAttributes: view.getUint32(at + CENTRAL_HEADER.externalAttributesAt, true),
      versionNeeded: view.getUint16(at + CENTRAL_HEADER.versionNeededAt, true),
      internalAttributes: view.getUint16(at + CENTRAL_HEADER.internalAttributesAt, true),
    });
    at = next;
  }
  return entries;
}

const UINT64_BYTES = 8;

function readZip64(extra: Uint8Array): number[] {
  const data = fieldIn(extra, HEADER_ID.zip64) ?? NO_BYTES;
  return Array.from({ length: Math.floor(data.length / UINT64_BYTES) }, (_, index) =>
    read64(viewOf(data), index * UINT64_BYTES),
  );
}

function read64(view: DataView, at: number): number {
  return view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;
}
