import type { MaskedAddresses } from '../../document/addresses.js';
import type { Patch } from '../../input/segments.js';
import { encodeText } from '../../text/transcode.js';

/** A link is stored in several structures, each in UTF-16, and at any offset ([MS-OSHARED] 2.3.7.1). */
export function maskLinks(stream: Uint8Array, addresses: MaskedAddresses): Patch[] {
  return [0, 1].flatMap((shift) => {
    const text = new TextDecoder('utf-16le', { ignoreBOM: true }).decode(stream.subarray(shift));
    return addresses
      .findIn([{ text }])
      .flatMap(({ spans }) => spans)
      .map(({ from, to }) => ({
        from: shift + from * 2,
        to: shift + to * 2,
        bytes: encodeText('*'.repeat(to - from), 'utf-16le'),
      }));
  });
}
