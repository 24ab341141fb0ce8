;; The passes over every byte, sixteen at a time. kernel.ts pads the input, so reads a little past
;; either end are safe.
(module
  (memory (export "memory") 6)

  ;; Writes to $out each offset from $at up to $end that might be a number's first digit, in any encoding,
  ;; and returns where the list ends. It may propose anything, but must never hold a number back.
  (func (export "propose") (param $at i32) (param $end i32) (param $out i32) (result i32)
    (local $byte v128) (local $next v128) (local $steps i32)
    ;; One bit for each of the last 64 bytes, the oldest lowest: `shl 1` looks one byte back, `shr 1` one ahead.
    (local $digit i64) (local $letter i64) (local $separator i64) (local $high i64) (local $zero i64) (local $wide i64)
    (local $han i64)
    (local $other i64) (local $before i64) (local $run i64) (local $ascii16 i64) (local $stop i64) (local $found i64)

    (loop $block
      (local.set $steps (i32.const 3))
      (loop $step
        (local.set $byte (v128.load (local.get $at)))
        (local.set $next (v128.load offset=1 (local.get $at)))
        (local.set $digit (i64.or (i64.shr_u (local.get $digit) (i64.const 16)) (i64.shl (i64.extend_i32_u (i8x16.bitmask
          (i8x16.le_u (i8x16.sub (local.get $byte) (i8x16.splat (i32.const 0x30))) (i8x16.splat (i32.const 9))))) (i64.const 48))))
        (local.set $letter (i64.or (i64.shr_u (local.get $letter) (i64.const 16)) (i64.shl (i64.extend_i32_u (i8x16.bitmask
          (i8x16.le_u (i8x16.sub (v128.or (local.get $byte) (i8x16.splat (i32.const 0x20))) (i8x16.splat (i32.const 0x61))) (i8x16.splat (i32.const 25))))) (i64.const 48))))
        (local.set $separator (i64.or (i64.shr_u (local.get $separator) (i64.const 16)) (i64.shl (i64.extend_i32_u (i8x16.bitmask
          (v128.or (i8x16.eq (local.get $byte) (i8x16.splat (i32.const 0x20))) (i8x16.eq (local.get $byte) (i8x16.splat (i32.const 0x2d)))))) (i64.const 48))))
        (local.set $high (i64.or (i64.shr_u (local.get $high) (i64.const 16)) (i64.shl (i64.extend_i32_u (i8x16.bitmask
          (local.get $byte))) (i64.const 48))))
        (local.set $zero (i64.or (i64.shr_u (local.get $zero) (i64.const 16)) (i64.shl (i64.extend_i32_u (i8x16.bitmask
          (i8x16.eq (local.get $byte) (i8x16.splat (i32.const 0))))) (i64.const 48))))
        ;; The first byte of most Han characters in UTF-8, which no encoding has among a number's digits.
        (local.set $han (i64.or (i64.shr_u (local.get $han) (i64.const 16)) (i64.shl (i64.extend_i32_u (i8x16.bitmask
          (i8x16.le_u (i8x16.sub (local.get $byte) (i8x16.splat (i32.const 0xe4))) (i8x16.splat (i32.const 5))))) (i64.const 48))))
        ;; Two bytes that spell a full-width digit; the last test is for UTF-16, in either order.
        (local.set $wide (i64.or (i64.shr_u (local.get $wide) (i64.const 16)) (i64.shl (i64.extend_i32_u (i8x16.bitmask
          (v128.or (v128.or
            (v128.and (i8x16.eq (local.get $byte) (i8x16.splat (i32.const 0xbc)))
              (i8x16.le_u (i8x16.sub (local.get $next) (i8x16.splat (i32.const 0x90))) (i8x16.splat (i32.const 9)))) ;; UTF-8
            (v128.and (i8x16.le_u (i8x16.sub (local.get $byte) (i8x16.splat (i32.const 0xa2))) (i8x16.splat (i32.const 1)))
              (i8x16.le_u (i8x16.sub (local.get $next) (i8x16.splat (i32.const 0xaf))) (i8x16.splat (i32.const 10))))) ;; Big5 and GBK
          (v128.or
            (v128.and (i8x16.eq (local.get $byte) (i8x16.splat (i32.const 0x82)))
              (i8x16.le_u (i8x16.sub (local.get $next) (i8x16.splat (i32.const 0x4f))) (i8x16.splat (i32.const 9)))) ;; Shift JIS
            (v128.and (i8x16.eq (i8x16.max_u (local.get $byte) (local.get $next)) (i8x16.splat (i32.const 0xff)))
              (i8x16.le_u (i8x16.sub (i8x16.min_u (local.get $byte) (local.get $next)) (i8x16.splat (i32.const 0x10))) (i8x16.splat (i32.const 9)))))))) (i64.const 48))))
        (local.set $at (i32.add (local.get $at) (i32.const 16)))
        (br_if $step (local.tee $steps (i32.sub (local.get $steps) (i32.const 1)))))

      ;; 8-bit text. A byte after a high one may be the second of a character.
      (local.set $other (i64.or (local.get $high) (i64.shl (local.get $high) (i64.const 1))))
      ;; The digit follows a letter or a non-ASCII character, directly or after one separator...
      (local.set $before (i64.shl (i64.or (local.get $letter) (local.get $other)) (i64.const 1)))
      (local.set $before
        (i64.or (local.get $before) (i64.shl (i64.and (local.get $before) (local.get $separator)) (i64.const 1))))
      ;; ...and the next seven bytes are digits, separators, or non-ASCII but not Han.
      (local.set $run (i64.or (i64.or (local.get $digit) (local.get $separator))
        (i64.xor (local.get $other) (local.get $han))))
      (local.set $run (i64.and (local.get $run) (i64.shr_u (local.get $run) (i64.const 1))))
      (local.set $run (i64.and (local.get $run) (i64.shr_u (local.get $run) (i64.const 2))))
      (local.set $run (i64.and (local.get $run) (i64.shr_u (local.get $run) (i64.const 4))))
      (local.set $found
        (i64.or (local.get $wide) (i64.and (local.get $digit) (i64.and (local.get $before) (local.get $run)))))

      ;; UTF-16, in which an ASCII digit has a zero beside it, and a byte between two zeros is ASCII.
      (if (i64.ne (local.get $zero) (i64.const 0)) (then
        (local.set $ascii16
          (i64.and (i64.shl (local.get $zero) (i64.const 1)) (i64.shr_u (local.get $zero) (i64.const 1))))
        ;; The unit before is not ASCII, or is a letter or a separator.
        (local.set $before
          (i64.or (i64.xor (local.get $ascii16) (i64.const -1))
            (i64.or (i64.or (local.get $letter) (local.get $separator)) (local.get $high))))
        ;; None of the next five is ASCII other than a digit or a separator.
        (local.set $stop
          (i64.and (local.get $ascii16)
            (i64.xor (i64.const -1) (i64.or (i64.or (local.get $digit) (local.get $separator)) (local.get $high)))))
        (local.set $stop (i64.or (local.get $stop) (i64.shr_u (local.get $stop) (i64.const 2))))
        (local.set $stop (i64.or (local.get $stop) (i64.shr_u (local.get $stop) (i64.const 2))))
        (local.set $stop (i64.or (local.get $stop) (i64.shr_u (local.get $stop) (i64.const 6))))
        (local.set $found (i64.or (local.get $found)
          (i64.and
            (i64.and (local.get $digit)
              (i64.or (i64.shl (local.get $zero) (i64.const 1)) (i64.shr_u (local.get $zero) (i64.const 1))))
            (i64.and (i64.shl (local.get $before) (i64.const 2)) (i64.xor (local.get $stop) (i64.const -1))))))))

      ;; Bits 4 to 51 have all the context that they need.
      (local.set $found (i64.and (local.get $found) (i64.const 0x000ffffffffffff0)))
      (block $written (loop $write
        (br_if $written (i64.eqz (local.get $found)))
        (i32.store (local.get $out)
          (i32.add (i32.sub (local.get $at) (i32.const 64)) (i32.wrap_i64 (i64.ctz (local.get $found)))))
        (local.set $out (i32.add (local.get $out) (i32.const 4)))
        (local.set $found (i64.and (local.get $found) (i64.sub (local.get $found) (i64.const 1))))
        (br $write)))
      (br_if $block (i32.lt_u (i32.sub (local.get $at) (i32.const 12)) (local.get $end))))
    (local.get $out))

  ;; Writes to $out each offset that might start `base64` in either case, `begin `, `%PDF-` or a zip entry's
  ;; header, and returns where the list ends. It looks at the first, third and sixth bytes, or at two.
  (func (export "proposeDeclarations") (param $at i32) (param $end i32) (param $out i32) (result i32)
    (local $first v128) (local $third v128) (local $sixth v128) (local $found i32)
    (loop $step
      (local.set $first (v128.or (v128.load (local.get $at)) (i8x16.splat (i32.const 0x20))))
      (local.set $third (v128.or (v128.load offset=2 (local.get $at)) (i8x16.splat (i32.const 0x20))))
      (local.set $sixth (v128.load offset=5 (local.get $at)))
      (local.set $found (i8x16.bitmask (v128.or
        (v128.and (i8x16.eq (local.get $first) (i8x16.splat (i32.const 0x62)))
          (v128.or
            (v128.and (i8x16.eq (local.get $third) (i8x16.splat (i32.const 0x73))) (i8x16.eq (local.get $sixth) (i8x16.splat (i32.const 0x34))))
            (v128.and (i8x16.eq (local.get $third) (i8x16.splat (i32.const 0x67))) (i8x16.eq (local.get $sixth) (i8x16.splat (i32.const 0x20))))))
        (v128.or
          (v128.and (i8x16.eq (local.get $first) (i8x16.splat (i32.const 0x25))) (i8x16.eq (v128.load offset=1 (local.get $at)) (i8x16.splat (i32.const 0x50))))
          (v128.and (i8x16.eq (local.get $first) (i8x16.splat (i32.const 0x70))) (i8x16.eq (local.get $third) (i8x16.splat (i32.const 0x23))))))))
      (block $written (loop $write
        (br_if $written (i32.eqz (local.get $found)))
        (i32.store (local.get $out) (i32.add (local.get $at) (i32.ctz (local.get $found))))
        (local.set $out (i32.add (local.get $out) (i32.const 4)))
        (local.set $found (i32.and (local.get $found) (i32.sub (local.get $found) (i32.const 1))))
        (br $write)))
      (br_if $step (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $out))

  ;; Counts each CR, and each LF that does not follow one. A zero may stand between them, as in UTF-16.
  (func (export "countLineEnds") (param $at i32) (param $end i32) (result i32)
    (local $count i32) (local $byte v128) (local $before v128)
    (loop $step
      (local.set $byte (v128.load (local.get $at)))
      (local.set $before (v128.load (i32.sub (local.get $at) (i32.const 1))))
      (local.set $before (v128.or (local.get $before)
        (v128.and (i8x16.eq (local.get $before) (i8x16.splat (i32.const 0)))
          (v128.load (i32.sub (local.get $at) (i32.const 2))))))
      (local.set $count (i32.add (local.get $count) (i32.popcnt (i8x16.bitmask
        (v128.or (i8x16.eq (local.get $byte) (i8x16.splat (i32.const 0x0d)))
          (v128.andnot (i8x16.eq (local.get $byte) (i8x16.splat (i32.const 0x0a)))
            (i8x16.eq (local.get $before) (i8x16.splat (i32.const 0x0d)))))))))
      (br_if $step (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $count))

  ;; The same in 16-bit units, given as this machine reads them.
  (func (export "countWideLineEnds") (param $at i32) (param $end i32) (param $cr i32) (param $lf i32) (result i32)
    (local $count i32) (local $unit v128)
    (loop $step
      (local.set $unit (v128.load (local.get $at)))
      (local.set $count (i32.add (local.get $count) (i32.popcnt (i16x8.bitmask
        (v128.or (i16x8.eq (local.get $unit) (i16x8.splat (local.get $cr)))
          (v128.andnot (i16x8.eq (local.get $unit) (i16x8.splat (local.get $lf)))
            (i16x8.eq (v128.load (i32.sub (local.get $at) (i32.const 2))) (i16x8.splat (local.get $cr)))))))))
      (br_if $step (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $count))

  ;; Whether any byte is below 0x07, or from 0x0e to 0x19.
  (func (export "hasOddControls") (param $at i32) (param $end i32) (result i32)
    (local $byte v128) (local $odd v128)
    (loop $step
      (local.set $byte (v128.load (local.get $at)))
      (local.set $odd (v128.or (local.get $odd)
        (v128.or (i8x16.lt_u (local.get $byte) (i8x16.splat (i32.const 0x07)))
          (i8x16.lt_u (i8x16.sub (local.get $byte) (i8x16.splat (i32.const 0x0e))) (i8x16.splat (i32.const 12))))))
      (br_if $step (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (v128.any_true (local.get $odd))))
