/** The encodings that Windows has by number, as far as it matters where their characters end. */
export const CODE_PAGES: ReadonlyMap<number, string> = new Map([
  [950, 'big5'],
  [936, 'gbk'],
  [932, 'shift_jis'],
  [949, 'euc-kr'],
  [65001, 'utf-8'],
]);
