import type { Locale } from './locale.js';

type Names = Pick<Locale, 'kinds' | 'issuers' | 'residentCategories'>;

/** The names of the locale that a message was called on; `base`'s if it was called on something else. */
export function namesOf(receiver: unknown, base: Names): Names {
  const { kinds, issuers, residentCategories } = Object(receiver) as Partial<Names>;
  return kinds && issuers && residentCategories ? { kinds, issuers, residentCategories } : base;
}
