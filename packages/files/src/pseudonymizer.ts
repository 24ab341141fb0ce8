import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { parse } from '@taiwan-id/core';
import { sameLengthLetters } from './same-length-token.js';
import { rememberRecipe } from './search/replace.js';

const SHORTEST_KEY = 32;
const TOKEN_BYTES = 8;

export interface PseudonymizerOptions {
  /** Give `ID-` and seven lower-case letters, as many characters as a number has. No two numbers share a token. */
  readonly sameLength?: boolean | undefined;
}

/**
 * A function from an ID to its token, for `replace`. With one key, one person always gets the same token, so
 * tables still join. Tokens remain personal data to whoever holds the key.
 *
 * People store tokens, so they can never change: `ID-` and the first 16 hex digits of HMAC-SHA-256 over the
 * canonical number or, with `sameLength`, seven letters from FF1, as docs/cli.md specifies. The key is at least
 * 32 bytes; a string counts as its UTF-8.
 *
 * @example
 * ```ts
 * import { redact } from '@taiwan-id/core/scan';
 * import { pseudonymizer } from '@taiwan-id/files';
 *
 * const key = 'an example; make yours at random';
 * redact('user=a123456789', { replace: pseudonymizer(key) }); // => 'user=ID-1fe0c25b11216740'
 * pseudonymizer(key, { sameLength: true })('A123456789'); // => 'ID-tbfpmft'
 * ```
 */
export function pseudonymizer(
  key: Uint8Array | string,
  options?: PseudonymizerOptions,
): (id: string) => string {
  const given = typeof key === 'string' ? new TextEncoder().encode(key) : key;
  if (!ArrayBuffer.isView(given)) throw new TypeError('key must be a Uint8Array or a string.');
  if (given.byteLength < SHORTEST_KEY)
    throw new RangeError(`key must be at least ${SHORTEST_KEY} bytes long.`);
  const [bytes, sameLength] = [Uint8Array.from(given), options?.sameLength];
  const encode = sameLength ? sameLengthLetters(bytes) : hashDigits(bytes);
  const tokenOf = (id: string): string => `ID-${encode(parse(id, { normalize: true, legacy: true }))}`;
  rememberRecipe(tokenOf, { key: bytes, sameLength });
  return tokenOf;
}

function hashDigits(key: Uint8Array): (id: string) => string {
  const keyed = hmac.create(sha256, key);
  return (id) => {
    const bytes = Uint8Array.from(id, (char) => char.charCodeAt(0));
    return bytesToHex(keyed.clone().update(bytes).digest().subarray(0, TOKEN_BYTES));
  };
}
