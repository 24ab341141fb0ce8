import { KINDS } from '../kinds.js';
import type { NumberKind } from '../records.js';
import { hasLongDigits } from './attempt.js';
import { headerKey } from './header-key.js';
import { LOOKS, type Looks } from './looks.js';

/** Printable ASCII with no space, lower case, hyphen or quote: `A123456789`. */
const ALREADY_TIDY = /^[!#-&(-,.-Z]*$/;
/** What exports put around a value. The first keeps what it captures. */
const WRAPPERS = new RegExp(
  [
    /^="(.*)"$/, // ="A123456789", which keeps Excel from converting it
    /^['‘’]/, // 'A123456789, for the same reason
    /(?<!\0)\0+$/, // the NULs that pad a fixed-width field
    /^```\w*$/, // the fence around a list that was pasted from a chat
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
);

/** Answers questions about cells and headers, for one kind of number. */
export class Profile {
  readonly looks: Looks;

  constructor(readonly kind: NumberKind) {
    this.looks = LOOKS[kind];
  }

  /** A cell, normalised and unwrapped. */
  tidy(cell: string): string {
    return ALREADY_TIDY.test(cell) ? cell : KINDS[this.kind].normalize(cell).replace(WRAPPERS, '$1');
  }

  /** Old-format numbers count here even without `legacy`: their column must still be found. */
  isValid(tidied: string): boolean {
    if (KINDS[this.kind].safeParse(tidied, { legacy: true }).success) return true;
    return this.looks.shape.test(tidied) && this.withDroppedZeros(tidied) !== undefined;
  }

  isNumberLike(tidied: string): boolean {
    return this.looks.shape.test(tidied) || this.isValid(tidied);
  }

  /** A header that settles what its column holds. */
  isName(cell: string): boolean {
    return this.looks.names.test(headerKey(cell));
  }

  /** A header that at least hints at this kind. `身分證A123456789` is data. */
  isHeader(cell: string): boolean {
    const key = headerKey(cell);
    return (this.looks.names.test(key) || this.looks.hints.test(key)) && !hasLongDigits(key);
  }

  /** The business number that this was, if a spreadsheet dropped its leading zeros. */
  withDroppedZeros(tidied: string): string | undefined {
    if (this.kind !== 'business') return undefined;
    return KINDS.business.safeParse(tidied.padStart(8, '0'), {}).data;
  }
}
