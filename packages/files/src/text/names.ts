import { platform } from '#platform';
import { weighEncodings } from './evidence.js';

/** A name or a short note whose encoding nothing declares. Windows in Taiwan writes them in Big5. */
export function decodeName(bytes: Uint8Array): string {
  if (platform.isAscii(bytes)) return platform.latin1(bytes);
  return new TextDecoder(weighEncodings(bytes).weight < 0 ? 'big5' : 'utf-8').decode(bytes);
}
