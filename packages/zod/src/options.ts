import type { Issuer, ParseIssue, ResidentCategory } from '@taiwan-id/core';
import type { BusinessOptions } from '@taiwan-id/core/business';
import type { Locale } from '@taiwan-id/i18n';

/** The `params` of a failure: core's issue, or `not-allowed` for a valid number that the options exclude. */
export type IssueParams = ParseIssue | { readonly code: 'not-allowed' };

/** The options of every schema. */
export interface SchemaOptions {
  /** Accept what people type, such as lower case, full width and spaces. On by default. */
  readonly normalize?: boolean | undefined;
  /** The language of the messages, or a function that is asked at each failure. English by default. */
  readonly locale?: Locale | (() => Locale) | undefined;
  /** Your own message. A function may return `undefined` to keep the locale's. */
  readonly error?: string | ((issue: IssueParams) => string | undefined) | undefined;
}

/** The options of `taiwanId`. */
export interface TaiwanIdOptions extends SchemaOptions {
  /** Also accept the resident format issued before 2021. Off by default. */
  readonly legacy?: boolean | undefined;
  /** Accept only this issuer's numbers. */
  readonly issuer?: Issuer | undefined;
  /** Accept only these residents. National IDs have no category, so only `issuer` excludes them. */
  readonly categories?: readonly ResidentCategory[] | undefined;
}

export interface CurrentFormat {
  readonly legacy?: false | undefined;
}

/** The options of `businessNumber`. */
export interface BusinessNumberOptions extends SchemaOptions, BusinessOptions {}

/** The options of `personalOrBusiness`. */
export interface PersonalOrBusinessOptions extends TaiwanIdOptions, BusinessOptions {}

/** Apart from `SchemaOptions`, so that options of that type still give a required field. */
export interface OptionalOption<Optional extends Toggle = Toggle> {
  /**
   * Let blank text, `null` or a missing value through, as `undefined`. An ORM's update leaves such a column as it
   * was: to clear it, add `.nullable().default(null)`, as the Drizzle recipe in docs/recipes.md does.
   */
  readonly optional?: Optional;
}

export type Toggle = boolean | undefined;
