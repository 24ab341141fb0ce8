import type { NumberKind } from '@taiwan-id/i18n';
import { KINDS } from '../kinds.js';

/** How one kind of number looks in a roster. Headers are tested as `headerKey` spells them. */
interface Looks {
  /** Headers that settle it. */
  readonly names: RegExp;
  /** Headers that the contents must bear out. */
  readonly hints: RegExp;
  /** A tidied cell that was meant as this kind, whatever its check digit. */
  readonly shape: RegExp;
  /** The same, more loosely: enough for a list that has no other column. */
  readonly beginning: RegExp;
  /** What lets a column be chosen without a header's help. Plain digits could be dates or amounts. */
  readonly evidence: 'shape' | 'checksum' | 'none';
}

const LOOKS: Record<NumberKind, Looks> = {
  personal: {
    names:
      /(身[分份]證|居留證)(字?號|號碼|統一編號)?$|統一證號$|證[照件]號碼$|(national|taiwan) id( no| number)?$/,
    hints: /身[分份]證|居留證|證號|證[照件]號|統一編號|統編|\b(id|idno|pid|arc)\b/,
    shape: /^[A-Z][1289]\d{8}$/,
    beginning: /^[A-Z][A-D]?\d/,
    evidence: 'shape',
  },
  business: {
    names: /(公司|營利事業|廠商|買方|賣方)(統一編號|統編)$|^統編$|(business|tax|vat) (id|no|number)$/,
    hints: /統一編號|統編|\b(id|ban|ubn|vat|tax|business)\b/,
    shape: /^\d{5,8}$/,
    beginning: /^\d{4}/,
    evidence: 'checksum',
  },
  'mobile-barcode': {
    names: /手機(條碼|載具)$|mobile barcode$/,
    hints: /條碼|載具|barcode|carrier/,
    shape: /^\/[0-9A-Z.+-]{7}$/,
    beginning: /^\//,
    evidence: 'shape',
  },
  'donation-code': {
    names: /(捐贈|愛心)碼$|(donation|love) code$/,
    hints: /(捐贈|愛心)代?碼|\b(donation|donate|love) code|npoban/,
    shape: /^\d{3,7}$/,
    beginning: /^\d/,
    evidence: 'none',
  },
  'citizen-certificate': {
    names: /自然人憑證(條碼|號碼)?$|citizen (digital )?certificate( barcode)?$/,
    hints: /憑證|載具|certificate|carrier/,
    shape: /^[A-Z]{2}\d{14}$/,
    beginning: /^[A-Z]{2}\d/,
    evidence: 'shape',
  },
};

/** Printable ASCII with no space, lower case, hyphen or wrapper. */
const ALREADY_TIDY = /^[!#-&(-,.-Z]*$/;

export class Profile {
  readonly looks: Looks;

  constructor(readonly kind: NumberKind) {
    this.looks = LOOKS[kind];
  }

  /** A cell, normalised, without what exports wrap around it: `="…"`, a leading `'`, NULs, a code fence. */
  tidy(cell: string): string {
    if (ALREADY_TIDY.test(cell)) return cell;
    const text = KINDS[this.kind].normalize(cell);
    return text.replace(/^="(.*)"$|^['‘’]|(?<!\0)\0+$|^```\w*$/g, '$1');
  }

  /** Old-format numbers count here even under `--no-legacy`: their column must still be found. */
  isValid(tidied: string): boolean {
    if (KINDS[this.kind].safeParse(tidied, { legacy: true }).success) return true;
    return this.looks.shape.test(tidied) && this.withDroppedZeros(tidied) !== undefined;
  }

  isNumberLike(tidied: string): boolean {
    return this.looks.shape.test(tidied) || this.isValid(tidied);
  }

  isHeader(cell: string): boolean {
    const key = headerKey(cell);
    return (this.looks.names.test(key) || this.looks.hints.test(key)) && !/\d{5}/.test(key);
  }

  /** The business number that this was, if a spreadsheet dropped its leading zeros. */
  withDroppedZeros(tidied: string): string | undefined {
    if (this.kind !== 'business') return undefined;
    return KINDS.business.safeParse(tidied.padStart(8, '0'), {}).data;
  }
}

/** A header in lower case, without bracketed notes or punctuation, and with spaces only between Latin words. */
export function headerKey(header: string): string {
  return header
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(?<=\S\s*)\([^)]*\)/g, '')
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/ (?![a-z])|(?<![a-z]) /g, '');
}
