import { requireOneOf } from '../format/require-one-of.js';
import { GENDERS, holderCode, ISSUERS, type Gender, type Issuer } from '../personal/holder.js';
import { withCheckDigit } from '../personal/parts.js';
import { REGIONS, type Region } from '../personal/region.js';
import {
  HOLDER_CODES,
  HOLDER_CODES_WITH_LEGACY,
  type LegacyId,
  type PersonalId,
  type TaiwanId,
} from '../personal/rules.js';
import type { Space } from './space.js';

const SERIALS = 10_000_000;

export interface Constraints {
  readonly region?: Region | undefined;
  readonly gender?: Gender | undefined;
  readonly issuer?: Issuer | undefined;
}

export function currentSpace({ region, gender, issuer }: Constraints): Space<TaiwanId> {
  const regions = narrow('region', region, REGIONS);
  const genders = narrow('gender', gender, GENDERS);
  const holders = narrow('issuer', issuer, ISSUERS).flatMap((one) =>
    genders.map((each) => holderCode(each, one)),
  );
  return spaceOf(regions, holders);
}

export function legacySpace({ region, gender, issuer }: Constraints): Space<LegacyId> {
  narrow('issuer', issuer, ['national-immigration-agency']);
  const genders = narrow('gender', gender, GENDERS);
  const holders = Array.from(HOLDER_CODES_WITH_LEGACY.slice(HOLDER_CODES.length)).filter((_, place) =>
    genders.includes(GENDERS[place % 2]!),
  );
  return spaceOf(narrow('region', region, REGIONS), holders);
}

function spaceOf<Id extends PersonalId>(regions: readonly Region[], holders: readonly string[]): Space<Id> {
  return {
    size: regions.length * holders.length * SERIALS,
    at(index) {
      const prefix = Math.floor(index / SERIALS);
      const letter = regions[Math.floor(prefix / holders.length)]!;
      const holder = holders[prefix % holders.length]!;
      return withCheckDigit(letter + holder + String(index % SERIALS).padStart(7, '0')) as Id;
    },
  };
}

function narrow<Value>(name: string, chosen: Value | undefined, all: readonly Value[]): readonly Value[] {
  return chosen === undefined ? all : [requireOneOf(name, chosen, all)];
}
