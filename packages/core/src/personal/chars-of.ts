/** The characters of a string literal type, as a union. */
export type CharsOf<Text extends string, Found = never> = Text extends `${infer Char}${infer Rest}`
  ? CharsOf<Rest, Found | Char>
  : Found;
