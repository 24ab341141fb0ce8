import { en as wording } from '@taiwan-id/reports';
import type { Messages } from './messages.js';
import { usage } from './usage.en.js';

const lookAlikes = (count: number): string =>
  `${count} look-alike${count === 1 ? '' : 's'} (mistyped numbers or serials)`;

export const en: Messages = {
  ...wording,
  fields: { padding: ' ', separator: ': ' },
  usage,
  refusals: {
    length: (issue, kind) => [
      'Invalid length.',
      kind === 'personal'
        ? `An identification number must be exactly ${issue.expected} characters in length.`
        : wording.locale.formatIssue(issue, kind),
    ],
    character: 'Invalid character:',
    characterRule: (expected) =>
      `Character at this position must be a character ${
        expected.kind === 'range'
          ? `in the range [${expected.from} .. ${expected.to}]`
          : `from the set {${expected.chars.join(', ')}}`
      }.`,
    checksum: 'Invalid checksum.',
  },
  countTooSmall: 'Count argument should be a non-zero natural number.',
  wouldAccept: (flags) => `This would be accepted with ${flags}.`,
  stdinIsNotUtf8: 'stdin is not UTF-8 text. "taiwan-id check" reads other encodings, and spreadsheets.',

  orGiveEncoding: ', or give --encoding',
  readingKeyboard: (endKeys) => `No file was named, so type or paste the text, then press ${endKeys}.`,

  skipped: (cause) => `skipped: ${cause}`,
  moreLikeThat: (count) => `… and ${count} more like that; --format csv lists each file`,
  allExcluded: 'No file was read, because everything was excluded.',
  lookAlikesFound: (count) => ` ${lookAlikes(count)} passed over; --mistyped takes such values too.`,
  scanProgress: (files, numbers) => `${files} files done, ${numbers} numbers`,
  sarif: {
    title: 'Taiwan ID number',
    description: 'A national ID or resident certificate number with a correct check digit.',
    help: 'Remove or mask the number. If it is test data, list it in the file given to --allow-file.',
  },
  badAllowLine: 'this line of the allow file is not a valid number',
  keyTooShort: 'the key must be at least 32 bytes long',
  raiseLimit: (limit) => `; --limit ${limit}=${limit.endsWith('Bytes') ? 'SIZE' : 'N'} raises the limit`,
  give: {
    mistyped: '; --mistyped takes them too',
    ocrToLocate: '; give --ocr to find it there',
    keep: (flag, orOcr) =>
      `; ${orOcr ? 'give --ocr to read it, or ' : ''}look at it yourself and give ${flag}`,
    sameLength: '; a token does not fit where the number was, so give --same-length',
    shorterText:
      '; the text of --with does not fit where the number was, so give at most ten ASCII characters',
    big5: '; give --encoding big5',
  },
  giveFlags: (flags) => ` Give ${flags.join(' and ')} to take such numbers too.`,
  ocr: {
    missing:
      '--ocr needs @taiwan-id/ocr beside this command. Install it with "npm install @taiwan-id/ocr" (add --global if taiwan-id is global), or both with "pnpm add --global @taiwan-id/cli,@taiwan-id/ocr" (on pnpm 10, a space for the comma), or run "pnpm dlx --package @taiwan-id/cli --package @taiwan-id/ocr taiwan-id"',
    unpublished:
      '--ocr needs @taiwan-id/ocr, which is not on npm yet. In a clone of the repository, run "npx pnpm@10 pack:local /path/to/your/project/vendor". Then, in the project that has this command, run "npm install ./vendor/taiwan-id-ocr-0.0.0.tgz"',
    hint: ' --ocr reads pictures.',
    progress: (pages) => `${pages} pages and pictures read`,
    caution: 'Pictures were read, but handwriting and poor scans can be missed; look at the copy.',
  },
  folder: {
    ...wording.folder,
    insideSource: 'the copy would be inside the folder that it is made from',
    leftOut: (cause) => `left out: ${cause}`,
    systemFiles: (count) => `System files dropped, such as .DS_Store and Thumbs.db: ${count}.`,
    unmatchedKeep: (pattern) =>
      `--keep "${pattern}" matched nothing${pattern.includes('****') ? ', or several files with that mask' : ''}.`,
    unmatchedExclude: (pattern) => `--exclude "${pattern}" matched nothing, so check what the copy holds.`,
    progress: (files) => `${files} files done`,
    summary: ({ masked, copied, 'left-out': leftOut, kept, unchanged, stale, withdrawn }) =>
      `${masked} masked, ${copied} copied, ${leftOut} left out.` +
      (kept > 0 ? ` ${kept} kept, though not fully read.` : '') +
      (unchanged + stale + withdrawn > 0
        ? ` Already in the output: ${unchanged} up to date, ${stale} stale, ${withdrawn} withdrawn.`
        : ''),
    giveKeep:
      ' Once you have looked at what could not be read, --keep PATTERN copies some of it too, and --keep-unread all.',
    lookAlikesStay: (count) => ` ${lookAlikes(count)} left in the copy; --mistyped masks such values too.`,
  },
  discardOutput: (places) => `discard what was printed, because these could not be masked: ${places}`,
  notText: 'a document is not written to a terminal; give --output FILE',
  replacement: '--with',

  giveColumn: ' Name one with --column, or give --kind.',
  columnOfOtherKind: (name, kind) => ` There is a column for --kind ${kind} (${name}).`,
  headersAre: (headers) => ` The headers are: ${headers}`,

  row: (row) => `row ${row}`,
  checkedColumns: (sheet, checked) => `${sheet}: ${checked}`,
};
