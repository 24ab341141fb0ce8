import { equal } from './bytes';

/** Four ASCII characters, in lower case or not, as one number. */
function fourAt(at: usize): u32 {
  return load<u32>(at) | 0x20202020;
}

function isDeclaration(at: usize): bool {
  const BASE = 0x65736162;
  const BEGI = 0x69676562;
  const PDF = 0x66647025;
  const ZIP = 0x24236b70;
  if (fourAt(at) == BASE) return load<u8>(at, 5) == 0x34;
  return fourAt(at) == BEGI ? load<u8>(at, 5) == 0x20 : fourAt(at) == PDF || fourAt(at) == ZIP;
}

/** The first and third letters of `base64`, `begin `, `%PDF-` or a zip entry's header, in either case. */
function mayDeclare(at: usize): v128 {
  const first = v128.or(v128.load(at), i8x16.splat(0x20));
  const third = v128.or(v128.load(at, 2), i8x16.splat(0x20));
  // The sixth character is 4 or a space, and the third s or g: each pair differs in the same two bits.
  const loose = i8x16.splat(0x14);
  const word = v128.and(
    equal(first, 0x62),
    v128.and(equal(v128.or(third, loose), 0x77), equal(v128.or(v128.load(at, 5), loose), 0x34)),
  );
  const pdf = v128.and(equal(first, 0x25), equal(third, 0x64));
  return v128.or(word, v128.or(pdf, v128.and(equal(first, 0x70), equal(third, 0x23))));
}

/** Lists at `list` the addresses where one of them may start, and returns the list's end. */
export function proposeDeclarations(at: usize, end: usize, list: usize): usize {
  for (; at < end; at += 32) {
    const both = i8x16.bitmask(mayDeclare(at)) | (i8x16.bitmask(mayDeclare(at + 16)) << 16);
    for (let found = both; found != 0; found &= found - 1) {
      if (!isDeclaration(at + ctz(found))) continue;
      store<u32>(list, at + ctz(found));
      list += 4;
    }
  }
  return list;
}
