/** The characters allowed at one position. */
export type ExpectedChars =
  | { readonly kind: 'range'; readonly from: string; readonly to: string }
  | { readonly kind: 'set'; readonly chars: readonly string[] };

/** Why a value was refused. It is plain data and never holds the input, so it is safe to log. */
export type ParseIssue =
  | { readonly code: 'invalid-type' }
  | {
      readonly code: 'invalid-length';
      /** The right length or, where several are right, the nearest. */
      readonly expected: number;
      /** `too-short` means a good prefix, which a form can treat as "still typing". */
      readonly direction: 'too-long' | 'too-short';
    }
  | {
      readonly code: 'invalid-char';
      /** In code points from 0, in the normalised text if `normalize` was on. */
      readonly index: number;
      readonly expected: ExpectedChars;
    }
  | { readonly code: 'invalid-checksum' };

/** What `safeParse` returns. */
export type ParseResult<Value> =
  | { readonly success: true; readonly data: Value; readonly error?: never }
  | { readonly success: false; readonly error: ParseIssue; readonly data?: never };
