// The words that say what a value is. No such list is complete, so a value with no label is judged in other ways.

/** `ambiguous` may name a person's number, and may as well name any other. */
export type Label = 'personal' | 'ambiguous' | 'other';

/** A form spaces a label out, and OCR often gives a character's simplified form. 憑證號碼 is a voucher's. */
const WORDS: Readonly<Record<Label, string>> = {
  personal: String.raw`身\s*[分份]\s*[證证]|居\s*留\s*[證证]|[統统]一[證证][號号]|national[ _-]?id|resident (?:certificate|id)|\b(?:ARC|UI No)\b`,
  other: String.raw`[發发]票|收[據据]|[訂订][單单]|invoice|receipt|\border`,
  ambiguous: String.raw`(?<![憑可保認生])[證证][照件]?字?[號号][碼码]?|統一?編號?|ＩＤ|\bID(?:[ _-]?(?:no|number))?(?![a-z])`,
};
const LABELS = ['personal', 'other', 'ambiguous'] as const;
const ANY_WORD = new RegExp(LABELS.map((label) => WORDS[label]).join('|'), 'i');
const IN_A_HEADER = LABELS.map((label) => new RegExp(WORDS[label], 'i'));
/** The rest of a label, such as 字號 or `No`, within its cell or its clause. */
const REST = String.raw`[^\d\t\n,;|，。；]{0,10}`;
/** Not by Unicode's classes, which are slow to compile where case is ignored. */
const PUNCTUATION = String.raw`[^\dA-Z０-９Ａ-Ｚ\u3400-\u9fff]*$`;
const AT_THE_END = LABELS.map(
  (label) => new RegExp(`(?:${WORDS[label]})${label === 'ambiguous' ? '' : REST}${PUNCTUATION}`, 'i'),
);

/** A title heads a list, and not every paragraph that mentions a number. */
const STARTS_WITH_VALUE = /^[\s']*[A-Za-zＡ-Ｚａ-ｚ]*[ -]?[\d０-９]/;

/** The most characters in a header, or from a label's start to its value. */
export const LABEL_REACH = 48;

/** The label that stands just before a value. The nearer wins, but `Invoice ID` is one label. */
export function labelBefore(before: string): Label | undefined {
  const text = before.slice(-LABEL_REACH);
  if (!ANY_WORD.test(text)) return undefined;
  const [personal = -1, other = -1, ambiguous = -1] = AT_THE_END.map((pattern) => text.search(pattern));
  if (personal !== other) return personal > other ? 'personal' : 'other';
  return ambiguous < 0 ? undefined : 'ambiguous';
}

/** Whether a cell or a line could head a column: it is no sentence, and has no number of its own. */
export function mayBeHeader(text: string): boolean {
  return !/[。！？]|\d{8}/.test(text);
}

/** The label that a cell is, if it is one. */
export function labelOfCell(text: string): Label | undefined {
  if (text.length > LABEL_REACH || !ANY_WORD.test(text) || !mayBeHeader(text)) return undefined;
  return LABELS[IN_A_HEADER.findIndex((pattern) => pattern.test(text))];
}

/** Follows the cells of a sheet or a table, and knows the label that each has on its left, or else over its column. */
export class CellLabels {
  private readonly headers = new Map<number, Label>();
  /** The last label in a row reaches the next cell that has more than a box's character: the column `to`. */
  private left: { label: Label; row: number; column: number; to: number } | undefined;

  /** Returns the label that applies to the cell, and notes the one that it is. */
  pass(text: string, row: number, column: number): Label | undefined {
    const { left, headers } = this;
    const isBeside = left?.row === row && column > left.column && column <= left.to;
    if (isBeside && text.trim().length > 1) left.to = column;
    const own = labelOfCell(text);
    if (own) {
      headers.set(column, own);
      this.left = { label: own, row, column, to: Infinity };
    }
    const label = isBeside ? left.label : headers.get(column);
    return label && STARTS_WITH_VALUE.test(text) ? label : undefined;
  }
}
