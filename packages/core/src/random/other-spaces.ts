import { isValid as isBusinessNumber, type BusinessNumber } from '../business.js';
import type { CitizenCertificate } from '../citizen-certificate.js';
import type { DonationCode } from '../donation-code.js';
import {
  CITIZEN_CERTIFICATE,
  DONATION_CODE,
  MOBILE_BARCODE,
  SHORTEST_DONATION_CODE,
} from '../format/invoice-layouts.js';
import type { MobileBarcode } from '../mobile-barcode.js';
import { layoutSpace, type Space } from './space.js';

/** After any six digits: two last digits fit each seventh digit, and four fit a 7. */
const BUSINESS_ENDINGS = 22;

export function businessSpace(): Space<BusinessNumber> {
  return {
    // 00000000 adds up, but is refused, which leaves the first hundred one short.
    size: 1_000_000 * BUSINESS_ENDINGS - 1,
    at(index) {
      const hundred = Math.floor((index + 1) / BUSINESS_ENDINGS);
      let toPass = hundred === 0 ? index : (index + 1) % BUSINESS_ENDINGS;
      for (let number = hundred * 100; ; number++) {
        const text = String(number).padStart(8, '0');
        if (isBusinessNumber(text) && toPass-- === 0) return text;
      }
    },
  };
}

/** The shortest codes come first. */
export function donationCodeSpace(): Space<DonationCode> {
  const byLength: Space<DonationCode>[] = [];
  for (let length = SHORTEST_DONATION_CODE; length <= DONATION_CODE.length; length++)
    byLength.push(layoutSpace(DONATION_CODE.slice(0, length)));
  return {
    size: byLength.reduce((sum, { size }) => sum + size, 0),
    at(index, rng) {
      let place = 0;
      while (index >= byLength[place]!.size) index -= byLength[place++]!.size;
      return byLength[place]!.at(index, rng);
    },
  };
}

export function mobileBarcodeSpace(): Space<MobileBarcode> {
  return layoutSpace(MOBILE_BARCODE);
}

export function citizenCertificateSpace(): Space<CitizenCertificate> {
  return layoutSpace(CITIZEN_CERTIFICATE);
}
