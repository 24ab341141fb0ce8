import type { Gender, Issuer, ParseIssue, Region, ResidentCategory } from '@taiwan-id/core';

/** The kinds of number that core knows. */
export type NumberKind = 'personal' | 'business' | 'mobile-barcode' | 'donation-code' | 'citizen-certificate';

/** Why a form turns a valid personal number away. */
export type Exclusion =
  | { readonly reason: 'legacy' }
  | { readonly reason: 'issuer'; readonly issuer: Issuer }
  /** `category` is `undefined` for an old-format number that does not tell. */
  | { readonly reason: 'category'; readonly category: ResidentCategory | undefined };

/**
 * Every name and message in one language; a gap is a compile error. The built-in messages take their names
 * from the locale that they are called on, so a copy with other names speaks with those. A function that is
 * taken out of its locale uses the built-in names.
 */
export interface Locale {
  readonly regions: Readonly<Record<Region, string>>;
  readonly genders: Readonly<Record<Gender, string>>;
  readonly issuers: Readonly<Record<Issuer, string>>;
  readonly residentCategories: Readonly<Record<ResidentCategory, string>>;
  /** What to call each kind of number, as a field's label. */
  readonly kinds: Readonly<Record<NumberKind, string>>;
  /** What to call each part of a personal number. */
  readonly labels: Readonly<
    Record<'region' | 'gender' | 'issuer' | 'category' | 'serial' | 'checkDigit', string>
  >;
  /**
   * One sentence that tells a person what to fix. Positions count from 1. `kind` defaults to `personal`.
   * With `normalize: false`, it asks for capitals.
   */
  readonly formatIssue: (
    issue: ParseIssue,
    kind?: NumberKind,
    options?: { readonly normalize?: boolean | undefined },
  ) => string;
  /** One sentence that asks for a number of any of these kinds. Without it, `formatIssue` speaks. */
  readonly formatRequired?: ((kinds: readonly NumberKind[]) => string) | undefined;
  /** One sentence that says why a valid number is not accepted. */
  readonly formatExclusion: (exclusion: Exclusion) => string;
}

/** A locale's sentences, and the names that they hold. */
export type Messages = Omit<Locale, 'regions' | 'genders' | 'labels'>;
