// The tokens of a formula, which [MS-XLS] calls Ptg.

// prettier-ignore
export const PTG = {
  exp: 0x01, add: 0x03, concat: 0x08, plus: 0x12, minus: 0x13, percent: 0x14, brackets: 0x15, missing: 0x16, text: 0x17,
  attribute: 0x19, integer: 0x1e, number: 0x1f, func: 0x21, funcVar: 0x22, name: 0x23, ref: 0x24, area: 0x25,
  memArea: 0x26, memFunc: 0x29, refN: 0x2c, areaN: 0x2d, nameX: 0x39, ref3d: 0x3a, area3d: 0x3b,
} as const;

export const ATTRIBUTE = { choose: 0x04, sum: 0x10 } as const;

/** The bytes after each token that has a fixed number of them. Up to `missing`, the others have none. */
// prettier-ignore
export const SIZES: Readonly<Partial<Record<number, number>>> = {
  0x02: 4, 0x1c: 1, 0x1d: 1, 0x1e: 2, 0x1f: 8, 0x20: 7, 0x23: 4, 0x24: 4, 0x25: 8, 0x26: 6, 0x27: 6, 0x28: 6,
  0x29: 2, 0x2a: 4, 0x2b: 8, 0x2c: 4, 0x2d: 8, 0x39: 6, 0x3a: 6, 0x3b: 10, 0x3c: 6, 0x3d: 10,
};

/** A token's upper bits say whether a value or a reference is wanted. */
export function ptgOf(code: number): number {
  return code < 0x20 ? code : (code & 0x1f) | 0x20;
}
