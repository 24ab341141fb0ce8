/** The allowed characters as a short list, with each whole run of digits or capitals as one range. */
export function listChoices(chars: readonly string[]): string[] {
  return chars
    .join(' ')
    .replace(/0(?: \d){8} 9/, '0–9')
    .replace(/A(?: [A-Z]){24} Z/, 'A–Z')
    .split(' ');
}

/** Whether a choice is punctuation, which needs quotes to stand out in a sentence. */
export function isSymbol(choice: string): boolean {
  return !/^[0-9A-Za-z]/.test(choice);
}
