import { redact } from '@taiwan-id/core/scan';
import { conceal } from '@taiwan-id/reports';

/** Whether an entry's or a sheet's name has a look-alike joined to a word. Reports mask that, but no search takes it. */
export function isKeptInCopy(name: string): boolean {
  const rest = conceal(redact(name, { mistyped: true }));
  return conceal(rest, true) !== rest;
}
