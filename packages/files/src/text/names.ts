// Names and short notes whose encoding nothing declares. Windows in Taiwan writes them in Big5.
import { platform } from '#platform';
import { concat, LF } from '../input/bytes.js';
import type { Encoding } from '../records.js';
import { weighEncodings } from './evidence.js';
import { likeliestEncoding, utf8End } from './plausible.js';

export function decodeName(bytes: Uint8Array, encoding?: Encoding): string {
  if (!encoding?.startsWith('utf-16') && platform.isAscii(bytes)) return platform.latin1(bytes);
  return new TextDecoder(encoding ?? guessEncoding(bytes)).decode(bytes);
}

export function guessEncoding(bytes: Uint8Array): Encoding {
  return weighEncodings(bytes).weight < 0 ? 'big5' : 'utf-8';
}

/** One guess for all the names of an archive. A name alone is too short: some in Big5 are also UTF-8. */
export function encodingOfNames(names: readonly Uint8Array[]): Encoding {
  const wide = names.filter((name) => !platform.isAscii(name));
  const all = concat(wide.flatMap((name) => [name, Uint8Array.of(LF)]));
  if (utf8End(all, 0, all.length) === all.length && weighEncodings(all).weight >= 0) return 'utf-8';
  return likeliestEncoding(all) ?? 'utf-8';
}
