// How files start, one character a byte.
/* eslint-disable no-control-regex -- signatures are made of control characters */

export const ZIP: RegExp = /^PK(?:\x03\x04|\x05\x06|\x07\x08)/;
export const COMPOUND_FILE: RegExp = /^\xd0\xcf\x11\xe0/;
export const PDF: RegExp = /^(?:\xef\xbb\xbf)?\s*%PDF-/;
export const RTF: RegExp = /^\{\\rtf\d/;
export const GZIP: RegExp = /^\x1f\x8b/;
export const TAR: RegExp = /^[^]{257}ustar(?:\0| {2}\0)/;
/** bzip2, xz, zstd, 7z and rar. */
export const OTHER_ARCHIVE: RegExp = /^(?:BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|7z\xbc\xaf|Rar!\x1a)/;
/** A block of headers, among them one that only mail has. */
export const MAIL: RegExp =
  /^(?:\xef\xbb\xbf)?(?:From \S+ .*\r?\n)?(?:[A-Za-z][\w-]*:.*\r?\n(?:[ \t].*\r?\n)*)*?(?:MIME-Version|Received|Message-ID|Return-Path|Delivered-To|Content-Transfer-Encoding|(?:From|To):.*@.*\r?\n(?=[A-Za-z][\w-]*:)[\w-]+):/i;
/** HTML or XML, in any encoding. */
export const MARKUP: RegExp = /^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)?[\s\0]*</;
export const UTF_32: RegExp = /^(?:\xff\xfe\0\0|\0\0\xfe\xff)/;
/** PNG, JPEG, GIF, TIFF, BMP, WebP and AVI, MP4 and HEIC, Matroska, MPEG, WMV and FLV. */
export const PICTURE_OR_VIDEO: RegExp =
  /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM[^]{4}\0{4}|RIFF[^]{4}(?:WEBP|AVI )|\0\0[^]{2}ftyp|\x1a\x45\xdf\xa3|\0\0\x01\xba|\x30\x26\xb2\x75|FLV\x01)/;
/** These can start with enough text to pass for it. */
export const PROGRAM_OR_DATABASE: RegExp = /^(?:\x7fELF|SQLite format 3\0)/;
