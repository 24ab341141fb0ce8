import { redact, type FindOptions } from '@taiwan-id/core/scan';
import type { Match, Skipped } from '@taiwan-id/files';
import { DATE_AFTER_WORD } from '@taiwan-id/files/internal';

/** Whatever the scan's options were, they found no more than these do. */
const EVERY_SHAPE: FindOptions = { legacy: true, spaced: true, embedded: true };

/** `isMistyped` masks look-alikes too. */
export function conceal(text: string, isMistyped = false): string {
  // The current format goes first, as in the scan: `IDA123456789` may hold an old number too.
  const masked = redact(redact(text, { ...EVERY_SHAPE, legacy: false }), EVERY_SHAPE);
  if (!isMistyped) return masked;
  return masked
    .split(DATE_AFTER_WORD)
    .map((piece) => redact(piece, { mistyped: true, embedded: true }))
    .join('');
}

/** A revealed record, with every number in it masked. */
export function concealed<Record extends Match | Skipped>(record: Record, isMistyped = false): Record {
  const { file, inside } = record;
  const hide = (text: string): string => conceal(text, isMistyped);
  const own = record.type === 'match' && {
    id: conceal(record.id, true),
    ...(record.sheet && { sheet: hide(record.sheet) }),
  };
  return { ...record, file: hide(file), ...(inside && { inside: inside.map(hide) }), ...own };
}
