import { NUMBER_LENGTH } from '../document/paragraph.js';
import { concat } from '../input/bytes.js';
import { CHUNK_BYTES } from '../input/source.js';
import type { RawBytes } from '../text/raw-bytes.js';
import type { RawItem } from './format.js';

/** So that the end of one piece and the start of the next cannot make a number. */
const SEPARATOR = /* @__PURE__ */ Uint8Array.of(0);

/** Gathers the bytes of a container that are no entry's data, since a search of each would cost more than its bytes. */
export class RawBatch {
  private readonly pieces: Uint8Array[] = [];
  private size = 0;

  /** A header may have only the start of a long name, and markup splits words. */
  readonly kind: Omit<RawItem, 'content'>;

  constructor(raw: RawBytes = {}) {
    this.kind = { type: 'raw', hasPieces: true, ...raw };
  }

  get isFull(): boolean {
    return this.size >= CHUNK_BYTES;
  }

  /** `bytes` must not change until they are taken. */
  readonly add = (bytes: Uint8Array): void => {
    if (bytes.length < NUMBER_LENGTH) return;
    this.size += bytes.length;
    this.pieces.push(bytes, SEPARATOR);
  };

  take(): RawItem {
    this.size = 0;
    return { ...this.kind, content: concat(this.pieces.splice(0)) };
  }
}
