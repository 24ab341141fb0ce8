import type { ExpectedChars } from '@taiwan-id/core';
import { isSymbol, listChoices } from './list-choices.js';
import type { Locale, NumberKind } from './locale.js';
import { namesOf } from './names.js';

/**
 * English.
 *
 * @example
 * ```ts
 * import { en } from '@taiwan-id/i18n/en';
 *
 * en.regions.A; // => 'Taipei City'
 * en.formatIssue({ code: 'invalid-checksum' }, 'business');
 * // => 'This is not a valid business number; check it for a typing mistake.'
 * en.formatExclusion({ reason: 'legacy' });
 * // => 'Old-format resident certificate numbers are not accepted here.'
 * ```
 */
export const en: Locale = {
  regions: {
    A: 'Taipei City',
    B: 'Taichung City',
    C: 'Keelung City',
    D: 'Tainan City',
    E: 'Kaohsiung City',
    F: 'New Taipei City',
    G: 'Yilan County',
    H: 'Taoyuan City',
    I: 'Chiayi City',
    J: 'Hsinchu County',
    K: 'Miaoli County',
    L: 'Taichung County',
    M: 'Nantou County',
    N: 'Changhua County',
    O: 'Hsinchu City',
    P: 'Yunlin County',
    Q: 'Chiayi County',
    R: 'Tainan County',
    S: 'Kaohsiung County',
    T: 'Pingtung County',
    U: 'Hualien County',
    V: 'Taitung County',
    W: 'Kinmen County',
    X: 'Penghu County',
    Y: 'Yangmingshan',
    Z: 'Lienchiang County',
  },
  genders: { male: 'Male', female: 'Female' },
  issuers: {
    'household-registration-office': 'Household Registration Office',
    'national-immigration-agency': 'National Immigration Agency',
  },
  residentCategories: {
    'foreign-or-stateless': 'Foreign or stateless resident',
    'national-without-household-registration': 'National without household registration',
    'hong-kong-or-macao': 'Hong Kong or Macao resident',
    mainland: 'Mainland China resident',
  },
  kinds: {
    personal: 'ID number',
    business: 'Business number',
    'mobile-barcode': 'Mobile barcode',
    'donation-code': 'Donation code',
    'citizen-certificate': 'Citizen certificate barcode',
  },
  labels: {
    region: 'Region',
    gender: 'Gender',
    issuer: 'Issuer',
    category: 'Category',
    serial: 'Serial number',
    checkDigit: 'Check digit',
  },

  formatIssue(issue, kind = 'personal', options) {
    const name = inSentence(namesOf(this, en).kinds[kind]);
    switch (issue.code) {
      case 'invalid-type':
        return `Enter the ${name} as text.`;
      case 'invalid-length': {
        const isLong = issue.direction === 'too-long';
        return `The ${name} is too ${isLong ? 'long' : 'short'}: it must have ${describeLength(issue.expected, isLong, kind)}.`;
      }
      case 'invalid-char':
        return `Character ${issue.index + 1} of the ${name} must be ${describeChars(issue.expected, options?.normalize === false)}.`;
      case 'invalid-checksum':
        return `This is not a valid ${name}; check it for a typing mistake.`;
    }
  },

  formatRequired(kinds) {
    return `Enter the ${kinds.map((kind) => inSentence(namesOf(this, en).kinds[kind])).join(' or ')}.`;
  },

  formatExclusion(exclusion) {
    const { issuers, residentCategories } = namesOf(this, en);
    switch (exclusion.reason) {
      case 'legacy':
        return 'Old-format resident certificate numbers are not accepted here.';
      case 'issuer':
        return `Numbers issued by the ${issuers[exclusion.issuer]} are not accepted here.`;
      case 'category':
        return exclusion.category
          ? `Numbers in the category “${residentCategories[exclusion.category]}” are not accepted here.`
          : 'This old-format number does not show its resident category, so it is not accepted here.';
    }
  },
};

/** A label as it stands inside a sentence: "Business number" loses its capital, and "ID number" does not. */
function inSentence(label: string): string {
  return label.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());
}

function describeLength(length: number, isLong: boolean, kind: NumberKind): string {
  if (kind === 'donation-code') return `at ${isLong ? 'most' : 'least'} ${length} digits`;
  if (kind === 'mobile-barcode') return `“/” and ${length - 1} characters`;
  return `${length} ${kind === 'business' ? 'digits' : 'characters'}`;
}

function describeChars(expected: ExpectedChars, needsCapitals: boolean): string {
  if (expected.kind === 'range') {
    return `a ${expected.from === '0' ? 'digit' : needsCapitals ? 'capital letter' : 'letter'} from ${expected.from} to ${expected.to}`;
  }
  const choices = listChoices(expected.chars).map((choice) => (isSymbol(choice) ? `“${choice}”` : choice));
  return choices.join(', ').replace(/, (\S+)$/, ' or $1');
}
