/** How bytes that are not plain text are searched. */
export interface RawBytes {
  /** The order of any UTF-16 among them, which may be at any offset. */
  readonly isBigEndian?: boolean | undefined;
  /** They are source text, such as a mail's or a script's. In a binary structure, what touches a number is noise. */
  readonly isText?: boolean | undefined;
  /** They may have only pieces of the words that were read from them, so a look-alike among them is none. */
  readonly hasPieces?: boolean | undefined;
}
