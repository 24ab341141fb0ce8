import type { ExpectedChars, ParseIssue } from '@taiwan-id/core';
import type { NumberKind } from '@taiwan-id/i18n';
import type { Outcome, Wording } from '@taiwan-id/reports';
import type { Usage } from './usage.js';

/** The command line's prose in one language: its own, and what it shares with the page. */
export interface Messages extends Wording {
  /** How `decode` lines up its fields. */
  readonly fields: { readonly padding: string; readonly separator: string };
  readonly usage: Usage;
  /** Why `validate` or `decode` refused a number. The English is the Haskell tool's. */
  readonly refusals: {
    readonly length: (issue: Extract<ParseIssue, { code: 'invalid-length' }>, kind: NumberKind) => string[];
    readonly character: string;
    readonly characterRule: (expected: ExpectedChars) => string;
    readonly checksum: string;
  };
  readonly countTooSmall: string;
  readonly wouldAccept: (flags: string) => string;
  readonly stdinIsNotUtf8: string;

  readonly orGiveEncoding: string;
  readonly readingKeyboard: (endKeys: string) => string;

  readonly skipped: (cause: string) => string;
  /** It follows the first few warnings of one kind. */
  readonly moreLikeThat: (count: number) => string;
  readonly allExcluded: string;
  /** A sentence for the closing line. */
  readonly lookAlikesFound: (count: number) => string;
  readonly scanProgress: (files: number, numbers: number) => string;
  readonly sarif: Readonly<Record<'title' | 'description' | 'help', string>>;
  readonly badAllowLine: string;
  readonly keyTooShort: string;
  /** What follows a cause, and names the flag that gets past it. */
  readonly give: Readonly<
    Record<'mistyped' | 'ocrToLocate' | 'sameLength' | 'shorterText' | 'big5', string>
  > & {
    readonly keep: (flag: string, orOcr: boolean) => string;
  };
  /** A sentence to follow that on doubtful numbers. */
  readonly giveFlags: (flags: readonly string[]) => string;
  readonly ocr: {
    readonly missing: string;
    readonly unpublished: string;
    readonly hint: string;
    readonly progress: (pages: number) => string;
    readonly caution: string;
  };
  readonly folder: Wording['folder'] & {
    readonly insideSource: string;
    readonly leftOut: (cause: string) => string;
    readonly systemFiles: (count: number) => string;
    readonly unmatchedExclude: (pattern: string) => string;
    readonly unmatchedKeep: (pattern: string) => string;
    readonly progress: (files: number) => string;
    readonly summary: (counts: Readonly<Record<Outcome | 'kept' | 'unchanged', number>>) => string;
    readonly giveKeep: string;
    readonly lookAlikesStay: (count: number) => string;
  };
  /** In place of `leftOver`, once some of the copy has gone to stdout. */
  readonly discardOutput: (places: string) => string;

  readonly giveColumn: string;
  readonly columnOfOtherKind: (name: string, kind: NumberKind) => string;
  readonly headersAre: (headers: string) => string;

  /** A spreadsheet's, where that is not the line. */
  readonly row: (row: number) => string;
  readonly checkedColumns: (sheet: string, checked: string) => string;
}
