import { redact, type FindOptions } from '@taiwan-id/core/scan';
import type { Match, Skipped } from '@taiwan-id/files';

/** Whatever the scan's options were, they found no more than these do. */
const EVERY_SHAPE: FindOptions = { legacy: true, spaced: true, embedded: true };

export function conceal(text: string): string {
  return redact(text, EVERY_SHAPE);
}

/** A revealed record, with every number in it masked. */
export function concealed<Record extends Match | Skipped>(record: Record): Record {
  const { file, inside } = record;
  const own = record.type === 'match' && {
    id: conceal(record.id),
    ...(record.sheet && { sheet: conceal(record.sheet) }),
  };
  return { ...record, file: conceal(file), ...(inside && { inside: inside.map(conceal) }), ...own };
}
