/** How an example failed, at a line of its document. */
export class Mismatch extends Error {
  constructor(
    readonly line: number,
    expected: string,
    actual: string,
  ) {
    super(`Expected: ${indent(expected)}\nActual:   ${indent(actual)}`);
  }
}

function indent(text: string): string {
  return text.replaceAll('\n', `\n${' '.repeat('Expected: '.length)}`);
}
