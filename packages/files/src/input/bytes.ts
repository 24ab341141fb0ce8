import { damaged } from '../error.js';

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
export const LF = 0x0a;
export const CR = 0x0d;

export function isLineEnd(code: number | undefined): boolean {
  return code === LF || code === CR;
}

/** Always a copy, so it also serves to keep bytes whose buffer will be reused. */
export function concat(fragments: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(fragments.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const fragment of fragments) {
    whole.set(fragment, at);
    at += fragment.length;
  }
  return whole;
}

export function* slices(bytes: Uint8Array, size: number): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** A file's own numbers say where to read, so a field that is not there is its damage, and no fault of ours. */
class FileView extends DataView<ArrayBufferLike> {
  override getUint8(at: number): number {
    return super.getUint8(this.within(at, 1));
  }

  override getUint16(at: number, isLittle?: boolean): number {
    return super.getUint16(this.within(at, 2), isLittle);
  }

  override getUint32(at: number, isLittle?: boolean): number {
    return super.getUint32(this.within(at, 4), isLittle);
  }

  override getInt32(at: number, isLittle?: boolean): number {
    return super.getInt32(this.within(at, 4), isLittle);
  }

  override getFloat64(at: number, isLittle?: boolean): number {
    return super.getFloat64(this.within(at, 8), isLittle);
  }

  private within(at: number, size: number): number {
    if (at < 0 || at + size > this.byteLength) throw damaged('a field lies outside its data');
    return at;
  }
}

export function viewOf({ buffer, byteOffset, length }: Uint8Array): DataView {
  return new FileView(buffer, byteOffset, length);
}

/** The bytes of text that has one character for each. */
export function bytesOf(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** Whether some ASCII stands at an offset. */
export function isAt(bytes: Uint8Array, at: number, word: string): boolean {
  for (let index = 0; index < word.length; index++)
    if (bytes[at + index] !== word.charCodeAt(index)) return false;
  return true;
}

export function includes(bytes: Uint8Array, word: string): boolean {
  let at = bytes.indexOf(word.charCodeAt(0));
  while (at >= 0 && !isAt(bytes, at, word)) at = bytes.indexOf(word.charCodeAt(0), at + 1);
  return at >= 0;
}

export function isSame(one: Uint8Array, other: Uint8Array): boolean {
  let at = 0;
  while (at < one.length && one[at] === other[at]) at++;
  return at === one.length && at === other.length;
}
