// The output types are here so that a package which depends on this one alone can name its schemas.
export type { LegacyId, PersonalId, TaiwanId } from '@taiwan-id/core';
export type { BusinessNumber } from '@taiwan-id/core/business';
export type { CitizenCertificate } from '@taiwan-id/core/citizen-certificate';
export type { DonationCode } from '@taiwan-id/core/donation-code';
export type { MobileBarcode } from '@taiwan-id/core/mobile-barcode';
export type {
  BusinessNumberOptions,
  IssueParams,
  PersonalOrBusinessOptions,
  SchemaOptions,
  TaiwanIdOptions,
} from './options.js';
