// The magic numbers that files start with. Each is tested against the first bytes, read as Latin-1.
/* eslint-disable no-control-regex -- signatures are made of control characters */
import { platform } from '#platform';

/** A local file header, the end of an empty central directory, or the mark of a split archive. */
export const ZIP: RegExp = /^PK(?:\x03\x04|\x05\x06|\x07\x08)/;
/** The first half of the header's signature ([MS-CFB] 2.2). */
export const COMPOUND_FILE: RegExp = /^\xd0\xcf\x11\xe0/;
/** The file header (ISO 32000-2, 7.5.2), after any byte-order mark and white space. */
export const PDF: RegExp = /^(?:\xef\xbb\xbf)?\s*%PDF-/;
/** After other bytes, the header counts only if an object follows it. Source code mentions it too. */
export const PDF_INSIDE: RegExp =
  /%PDF-\d\.\d[ \t]*[\r\n]\s*(?:%[^\r\n]{0,200}[\r\n]\s*){0,8}\d+\s+\d+\s+obj/;
/** A local file header (APPNOTE 4.3.7): signature, version needed, flags, and the method `stored` or `deflated`. */
export const ZIP_INSIDE: RegExp = /PK\x03\x04[\x0a-\x3f][\0-\x03][^]{2}[\0\x08]\0/;
export const RTF: RegExp = /^(?:\xef\xbb\xbf)?\s*\{\\u?rtf/;
/** Power Query's DataMashup: a version, a length, and a zip file. */
export const MASHUP: RegExp = /^\0{4}[^]{4}PK\x03\x04/;
/** ID1 and ID2 (RFC 1952, 2.3.1). */
export const GZIP: RegExp = /^\x1f\x8b/;
/** The header's `magic` field, as POSIX and as GNU tar write it. */
export const TAR: RegExp = /^[^]{257}ustar(?:\0| {2}\0)/;
/** bzip2, xz, zstd, 7z and rar. */
export const OTHER_ARCHIVE: RegExp = /^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a)/;
/** HTML or XML, in any encoding. */
export const MARKUP: RegExp = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</;
/** What may come before a document's first element. A comment stops at its first `-->`, which avoids backtracking. */
const PROLOGUE = String.raw`^\s*(?:<\?[^>]*>\s*|<!--(?:(?!-->)[^])*-->\s*)*`;
const rootIs = (names: string, flags = ''): RegExp => new RegExp(`${PROLOGUE}<(?:${names})[\\s>/]`, flags);
export const FLAT_ODF: RegExp = /* @__PURE__ */ rootIs('office:document');
/** Word 2003's XML, and the later form that holds all of a docx. */
export const FLAT_WORD: RegExp = /* @__PURE__ */ rootIs('w:wordDocument|pkg:package');
/** A page, SVG, or XML Spreadsheet 2003; or else a fragment of a page, unless that is how some Markdown starts. */
export const HTML: RegExp = /* @__PURE__ */ rootIs(
  String.raw`!doctype\s+(?:html|svg)|html|head|body|svg|(?:ss:)?workbook|(?:meta|title|link|style|script|div|p|h[1-6]|table|tbody|tr|ul|ol|span|font|b|a|br|img|form|center|section|article|main|header)(?![^]*\n\r?\n(?:#{1,6} |\x60{3}))`,
  'i',
);
/** iCalendar or vCard. */
export const CONTENT_LINES: RegExp = /^(?:\xef\xbb\xbf)?\s*BEGIN:V(?:CALENDAR|CARD)\s/i;
/** The byte-order mark, in either order. */
export const UTF_32: RegExp = /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/;
/** PNG, JPEG, GIF, TIFF, BMP, WebP and AVI, MP4 and HEIC, Matroska, MPEG, WMV, FLV and JPEG XR. */
export const PICTURE_OR_VIDEO: RegExp =
  /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM[^]{4}\0{4}|RIFF[^]{4}(?:WEBP|AVI )|\0\0[^]{2}ftyp|\x1a\x45\xdf\xa3|\0\0\x01\xba|\x30\x26\xb2\x75|FLV\x01|II\xbc\x01)/;
/**
 * EMF, by its header's type and signature ([MS-EMF] 2.2.9); WMF, by META_PLACEABLE ([MS-WMF] 2.3.2.3) or by META_HEADER;
 * and LibreOffice's SVM.
 */
export const METAFILE: RegExp =
  /^(?:\x01\0\0\0[^]{36} EMF|\xd7\xcd\xc6\x9a|[\x01\x02]\0\x09\0\0[\x01\x03]|VCLMTF)/;
/** A Windows icon, such as favicon.ico. */
export const ICO: RegExp = /^\0\0\x01\0[\x01-\x20]\0/;
/** Fonts (TrueType, OpenType, WOFF and EOT), colour profiles, and sounds (WAV, MP3, Ogg and MIDI). */
export const HOLDS_NO_TEXT: RegExp =
  /^(?:\0\x01\0\0\0[\x01-\x40]|OTTO\0|ttcf\0|wOF[F2]|[^]{8}[\0-\x02]\0[\x01\x02]\0[^]{22}LP|[^]{36}acsp|RIFF[^]{4}WAVE|ID3[\x02-\x04]|OggS\0|MThd\0)/;
/** macOS keeps a file's attributes in one, where the file system or the archive cannot. */
export const APPLE_DOUBLE: RegExp = /^\0\x05\x16\x07/;
/** Finder's settings for a folder, with the names of its files. */
export const DS_STORE: RegExp = /^\0\0\0\x01Bud1/;
/** A program, a database or a message in PKCS #7, which can start with enough text to pass for it. */
export const BINARY_WITH_TEXT: RegExp =
  /^(?:\x7fELF|SQLite format 3\0|\x30[\x80-\x84][^]{0,4}\x06\x09\x2a\x86\x48\x86\xf7\x0d\x01\x07)/;

/** Pictures that pass for text, since white paper or hex has no control bytes: Photoshop, EPS, Netpbm, PCX and TGA. */
export const PICTURE_LIKE_TEXT: RegExp =
  /^(?:8BPS\0[\x01\x02]|%!PS-Adobe-\S+ EPSF|\xc5\xd0\xd3\xc6|P[4-6]\r?\n(?:#.*\r?\n)*\d+\s+\d+\s|P[1-3]\r?\n(?:#.*\r?\n)*\d+ \d+\s|\x0a[\0\x02-\x05]\x01[\x01\x02\x04\x08]\0{4}|\0[\0\x01][\x01-\x03\x09-\x0b][^]{5}\0{4}[^]{4}[\x08\x10\x18\x20])/;

/** Whether bytes start as a document or an archive does, whatever they were said to be. */
export function isContainer(bytes: Uint8Array): boolean {
  const text = platform.latin1(bytes.subarray(0, 512));
  return [ZIP, COMPOUND_FILE, PDF, RTF, GZIP, TAR, OTHER_ARCHIVE].some((signature) => signature.test(text));
}
