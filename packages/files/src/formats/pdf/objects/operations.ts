import { platform } from '#platform';
import { isAt } from '../../../input/bytes.js';
import { isSpace, Parser, type PdfValue } from './syntax.js';

/** An operator of a content stream (ISO 32000-2, 7.8.2), with its operands, and the range of bytes that they take. */
export interface Operation {
  readonly operator: string;
  readonly operands: readonly PdfValue[];
  readonly from: number;
  readonly to: number;
}

const CONSTANTS = new Set(['true', 'false', 'null']);
/** `>`, which ends data in ASCIIHexDecode and ASCII85Decode. */
const ASCII_EOD = 0x3e;

export function* operationsIn(content: Uint8Array): Generator<Operation> {
  const parser = new Parser(content, 0);
  parser.hasReferences = false;
  let [operands, from]: [PdfValue[], number] = [[], 0];
  while (parser.skipSpace() !== undefined) {
    const { at } = parser;
    if (operands.length === 0) from = at;
    const operator = parser.operator();
    if (operator === undefined || CONSTANTS.has(operator)) {
      operands.push(operator === undefined ? (parser.value() ?? null) : null);
      // A bracket that closes nothing.
      if (parser.at === at) parser.at++;
      continue;
    }
    if (operator === 'ID') parser.at = endOfInlineImage(content, parser.at);
    yield { operator, operands, from, to: parser.at };
    operands = [];
  }
}

/** An inline image (ISO 32000-2, 8.9.7) need not give its length. It ends at an `EI` that is followed by ASCII text. */
function endOfInlineImage(content: Uint8Array, from: number): number {
  for (let at = from + 1; at < content.length; at++) {
    if (!isAt(content, at, 'EI') || !(isSpace(content[at + 2]) || at + 2 === content.length)) continue;
    const [before, after] = [content[at - 1], platform.latin1(content.subarray(at + 2, at + 12))];
    if ((isSpace(before) || before === ASCII_EOD || /^\s+Q\s/.test(after)) && /^[\s -~]*$/.test(after))
      return at;
  }
  return content.length;
}
