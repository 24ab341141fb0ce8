const DELIMITERS = [',', '\t', ';', '|', '\x01'];
const FEWEST_BOXES = 8;
const QUOTED = /"[^"]*"/g;

/** For one line by itself: the first of the usual delimiters that it has outside quotes. */
export function delimiterOf(line: string): string | undefined {
  const unquoted = line.replace(QUOTED, '');
  return ['\t', ...DELIMITERS].find((each) => unquoted.includes(each));
}

/** A delimiter between quotes is none. Each cell keeps its length. */
export function splitCells(line: string, delimiter: string | RegExp): string[] {
  const hidden = line.includes('"') ? line.replace(QUOTED, (cell) => cell.replace(/[\s,;|]/g, '.')) : line;
  return hidden.split(delimiter);
}

/** The delimiter that a first line such as `sep=;` declares to Excel. */
export function declaredDelimiter(firstLine: string): string | undefined {
  return /^"?sep=([^"])"?[,;\t|\s]*$/i.exec(firstLine)?.[1];
}

/**
 * The delimiter that leaves the most numbers in cells of their own or, in a tie, gives the most lines the same width.
 * `undefined` means a plain list.
 */
export function guessDelimiter(
  lines: readonly string[],
  isNumber: (cell: string) => boolean,
): string | undefined {
  const filled = lines.filter((line) => line.trim() !== '');
  const countNumbers = (rows: string[][]): number =>
    rows
      .map((cells) => cells.map((cell) => cell.replaceAll('"', '')))
      .filter((cells) => cells.some(isNumber) || hasBoxes(cells)).length;

  // A quote may be a stray one, or may open a cell of several lines.
  const unquoted = [
    filled.map((line) => line.replace(QUOTED, '')),
    filled.join('\n').replace(QUOTED, '').split('\n'),
  ];

  // A list wins a tie unless over half of the lines agree on a delimiter.
  let best = {
    delimiter: undefined as string | undefined,
    numbers: countNumbers(filled.map((line) => [line])),
    agreeing: 0.5,
  };
  for (const delimiter of DELIMITERS) {
    const numbers = countNumbers(filled.map((line) => line.split(delimiter)));
    const agreeing = Math.max(
      ...unquoted.map((rows) => shareOfCommonest(rows.map((row) => row.split(delimiter).length))),
    );
    if (numbers > best.numbers || (numbers === best.numbers && agreeing > best.agreeing)) {
      best = { delimiter, numbers, agreeing };
    }
  }
  return best.delimiter;
}

/** A number may have a cell for each character. */
function hasBoxes(cells: readonly string[]): boolean {
  return cells.filter((cell) => cell.trim().length === 1).length >= FEWEST_BOXES;
}

function shareOfCommonest(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  return Math.max(0, ...counts.values()) / (widths.length || 1);
}
