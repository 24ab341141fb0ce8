// Ftab, [MS-XLS] 2.5.198.17: functions by their numbers.

/** Those that have a rule in ../../formulas. */
// prettier-ignore
export const FUNCTION_NAMES: Readonly<Partial<Record<number, string>>> = {
  0: 'COUNT', 1: 'IF', 2: 'ISNA', 3: 'ISERROR', 4: 'SUM', 5: 'AVERAGE', 6: 'MIN', 7: 'MAX', 8: 'ROW', 9: 'COLUMN',
  28: 'LOOKUP', 29: 'INDEX', 31: 'MID', 32: 'LEN', 33: 'VALUE', 64: 'MATCH', 76: 'ROWS', 77: 'COLUMNS', 78: 'OFFSET',
  82: 'SEARCH', 100: 'CHOOSE', 101: 'HLOOKUP', 102: 'VLOOKUP', 112: 'LOWER', 113: 'UPPER', 115: 'LEFT', 116: 'RIGHT',
  118: 'TRIM', 119: 'REPLACE', 120: 'SUBSTITUTE', 121: 'CODE', 124: 'FIND', 127: 'ISTEXT', 128: 'ISNUMBER',
  129: 'ISBLANK', 148: 'INDIRECT', 162: 'CLEAN', 169: 'COUNTA', 208: 'LEFTB', 211: 'LENB', 214: 'ASC', 228: 'SUMPRODUCT',
  336: 'CONCATENATE', 344: 'SUBTOTAL', 345: 'SUMIF', 346: 'COUNTIF', 347: 'COUNTBLANK', 358: 'GETPIVOTDATA',
};

/** Its first argument names it: an add-in's, a macro, or one that is newer than the format. */
export const USER_DEFINED = 255;

/** PtgFunc, [MS-XLS] 2.5.198.62, does not say how many arguments it takes. These take none, one, two, three and four. */
// prettier-ignore
const BY_ARGUMENT_COUNT = [
  [10, 19, 34, 35, 63, 74, 221],
  [
    2, 3, 15, 16, 17, 18, 20, 21, 22, 23, 24, 25, 26, 32, 33, 38, 67, 68, 69, 71, 72, 73, 75, 76, 77, 83, 86, 98, 99, 105,
    111, 112, 113, 114, 118, 121, 126, 127, 128, 129, 130, 131, 140, 141, 162, 163, 164, 184, 190, 198, 211, 214, 215,
    229, 230, 231, 232, 233, 234, 244, 261, 271, 279, 283, 284, 294, 296, 298, 342, 343, 347, 352, 360, 368,
  ],
  [
    27, 30, 39, 48, 97, 117, 165, 212, 213, 252, 274, 275, 276, 285, 288, 299, 303, 304, 305, 306, 307, 308, 310, 311,
    312, 313, 314, 315, 325, 326, 327, 328, 331, 332, 337, 346, 353,
  ],
  [
    31, 40, 41, 42, 43, 44, 45, 47, 61, 65, 66, 142, 189, 195, 196, 199, 210, 235, 277, 278, 280, 281, 282, 287, 290,
    291, 292, 295, 297, 300, 301, 309, 351,
  ],
  [119, 143, 207, 273, 286, 289, 293, 302, 316, 350],
];

export const ARGUMENT_COUNTS: ReadonlyMap<number, number> = new Map(
  BY_ARGUMENT_COUNT.flatMap((numbers, count) => numbers.map((number) => [number, count])),
);
