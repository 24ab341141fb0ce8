// The rules as a person would apply them on paper, sharing nothing with the source.
// prettier-ignore
const LETTER_VALUES = {
  A: 10, B: 11, C: 12, D: 13, E: 14, F: 15, G: 16, H: 17, I: 34, J: 18, K: 19, L: 20, M: 21,
  N: 22, O: 35, P: 23, Q: 24, R: 25, S: 26, T: 27, U: 28, V: 29, W: 32, X: 30, Y: 31, Z: 33,
};

export function isValidOnPaper(text, legacy = false) {
  if (!(legacy ? /^[A-Z][1289A-D]\d{8}$/ : /^[A-Z][1289]\d{8}$/).test(text)) return false;
  const second = { A: 0, B: 1, C: 2, D: 3 }[text[1]] ?? text[1];
  const digits = [...`${LETTER_VALUES[text[0]]}${second}${text.slice(2)}`].map(Number);
  const weights = [1, 9, 8, 7, 6, 5, 4, 3, 2, 1, 1];
  return digits.reduce((sum, digit, index) => sum + digit * weights[index], 0) % 10 === 0;
}
