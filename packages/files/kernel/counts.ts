import { among, equal } from './bytes';

const CR: u8 = 0x0d;
const LF: u8 = 0x0a;

/** How many of the first `count` bits are set. */
function countFirst(bits: i32, count: usize): i32 {
  return popcnt(bits & ((1 << (<i32>min(count, 16))) - 1));
}

/** Each CR, and each LF that does not follow one. A zero may stand between them, as in UTF-16. */
function lineEnds(at: usize): i32 {
  const bytes = v128.load(at);
  const last = v128.load(at - 1);
  const before = v128.or(last, v128.and(equal(last, 0), v128.load(at - 2)));
  return i8x16.bitmask(v128.or(equal(bytes, CR), v128.andnot(equal(bytes, LF), equal(before, CR))));
}

export function countLineEnds(at: usize, end: usize): i32 {
  let count = 0;
  for (; at + 32 <= end; at += 32) count += popcnt(lineEnds(at) | (lineEnds(at + 16) << 16));
  for (; at < end; at += 16) count += countFirst(lineEnds(at), end - at);
  return count;
}

/** The same in 16-bit units. `shift` is 8 for big-endian ones. */
export function countWideLineEnds(at: usize, end: usize, shift: i32): i32 {
  const cr = i16x8.splat(<i16>((<i32>CR) << shift));
  const lf = i16x8.splat(<i16>((<i32>LF) << shift));
  let halves = 0;
  for (; at < end; at += 16) {
    const units = v128.load(at);
    const ends = v128.or(
      i16x8.eq(units, cr),
      v128.andnot(i16x8.eq(units, lf), i16x8.eq(v128.load(at - 2), cr)),
    );
    const bits = i8x16.bitmask(ends);
    halves += at + 16 <= end ? popcnt(bits) : countFirst(bits, end - at);
  }
  return (halves + 1) >> 1;
}

/** Whether any byte is below 0x07, or from 0x0e to 0x19. */
export function hasOddControls(at: usize, end: usize): bool {
  let odd = i8x16.splat(0);
  for (; at < end; at += 16)
    odd = v128.or(odd, v128.or(among(v128.load(at), 0, 7), among(v128.load(at), 0x0e, 12)));
  return v128.any_true(odd);
}
