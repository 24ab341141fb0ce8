// A stored format, which docs/cli.md specifies. Nothing here may change.
import { FF1 } from '@noble/ciphers/ff1.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';

const KEY = { info: 'taiwan-id same-length token v1', bytes: 32 };
const LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const SECOND_CHARACTERS = '1289ABCD';
const SERIALS = 10 ** 7;
/** 26 ** 7 is 8 billion, and there are 2.08 billion numbers in the two formats. */
const TOKEN_LETTERS = 7;

/** A canonical number's place among all of them. Its check digit follows from the rest. */
function indexOf(id: string): number {
  const [region, second] = [LETTERS.indexOf(id[0]!.toLowerCase()), SECOND_CHARACTERS.indexOf(id[1]!)];
  return (region * SECOND_CHARACTERS.length + second) * SERIALS + Number(id.slice(2, 9));
}

/** FF1 (NIST SP 800-38G) is a permutation, so no two numbers get the same letters. The key decrypts them. */
export function sameLengthLetters(key: Uint8Array): (id: string) => string {
  const radix = LETTERS.length;
  const cipher = FF1(radix, hkdf(sha256, key, undefined, KEY.info, KEY.bytes));
  return (id) => {
    const digits = indexOf(id).toString(radix).padStart(TOKEN_LETTERS, '0');
    const numerals = cipher.encrypt(Array.from(digits, (digit) => parseInt(digit, radix)));
    return numerals.map((numeral) => LETTERS[numeral]).join('');
  };
}
