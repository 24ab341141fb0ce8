import { requireOneOf } from '../format/require-one-of.js';
import { GENDERS, holderCode, ISSUERS, type Gender, type Issuer } from '../personal/holder.js';
import { withCheckDigit } from '../personal/parts.js';
import { REGIONS, type Region } from '../personal/region.js';
import type { TaiwanId } from '../personal/rules.js';

const SERIALS = 10_000_000;

export interface Constraints {
  readonly region?: Region | undefined;
  readonly gender?: Gender | undefined;
  readonly issuer?: Issuer | undefined;
}

/** The IDs that meet some constraints, numbered in sorted order. */
export interface Space {
  readonly size: number;
  readonly at: (index: number) => TaiwanId;
}

export function spaceOf({ region, gender, issuer }: Constraints): Space {
  const regions = narrow('region', region, REGIONS);
  const genders = narrow('gender', gender, GENDERS);
  const holders = narrow('issuer', issuer, ISSUERS).flatMap((one) =>
    genders.map((each) => holderCode(each, one)),
  );
  return {
    size: regions.length * holders.length * SERIALS,
    at(index) {
      const prefix = Math.floor(index / SERIALS);
      const letter = regions[Math.floor(prefix / holders.length)]!;
      const holder = holders[prefix % holders.length]!;
      return withCheckDigit(letter + holder + String(index % SERIALS).padStart(7, '0'));
    },
  };
}

function narrow<Value>(name: string, chosen: Value | undefined, all: readonly Value[]): readonly Value[] {
  return chosen === undefined ? all : [requireOneOf(name, chosen, all)];
}
