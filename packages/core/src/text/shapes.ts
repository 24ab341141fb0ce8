// The ways that a number is written in text. Loose on purpose: `isValid` is the judge.

export const LETTER = '[A-Za-zＡ-Ｚａ-ｚ]';
export const CAPITAL = '[A-ZＡ-Ｚ]';
export const DIGIT = '[0-9０-９]';
/** The second character, which in the old format is a letter. */
export const HOLDER = '[0-9A-Za-z０-９Ａ-Ｚａ-ｚ]';
const INVISIBLE = String.raw`\p{DI}*`;
const SEPARATORS = [String.raw`\p{Zs}`, String.raw`\p{Dash}`];

export const PLAIN: RegExp = /* @__PURE__ */ new RegExp(`${LETTER}${HOLDER}${DIGIT}{8}`, 'g');
export const STARTS_WITH_CAPITAL: RegExp = /* @__PURE__ */ new RegExp(`^${CAPITAL}`);

/** Only these three shapes, with no further separated digit: free grouping finds numbers in tables and phone lists. */
function spacedWith(separator: string): string {
  const [gap, digit, holder] = [separator, DIGIT, HOLDER].map((each) => INVISIBLE + each) as [
    string,
    string,
    string,
  ];
  const shapes = [
    `${gap}${holder}(?:${digit}){8}`, // A-123456789
    `(?:${gap})?${holder}(?:${digit}){2}(?:${gap}(?:${digit}){3}){2}`, // A123 456 789, A-123-456-789
    `${gap}${holder}(?:${gap}${digit}){8}`, // A 1 2 3 4 5 6 7 8 9
  ];
  return `${CAPITAL}(?:${shapes.join('|')})(?!${separator}${DIGIT})`;
}

let spaced: RegExp | undefined;

/** Built on first use, since Unicode classes are slow to compile. */
export function plainOrSpaced(): RegExp {
  if (spaced) return spaced;
  const plain = `${LETTER}${INVISIBLE}${HOLDER}(?:${INVISIBLE}${DIGIT}){8}`;
  return (spaced = new RegExp([plain, ...SEPARATORS.map(spacedWith)].join('|'), 'gu'));
}
