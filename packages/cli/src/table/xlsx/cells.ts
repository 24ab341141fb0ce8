import { columnNumber } from '../column-number.js';
import { COLUMN_LIMIT, enforceCellLimit, enforceWorkbookLimit, tooManyCells } from '../limits.js';
import type { Row } from '../table.js';
import { readXml, streamXml } from './xml.js';

/** Gathers one cell's text from its `v` or `t` elements, leaving out phonetic guides. */
class CellText {
  private value = '';
  private isInText = false;
  private isInGuide = false;

  mark(name: string, isOpen: boolean): void {
    if (name === 't' || name === 'v') this.isInText = isOpen;
    else if (name === 'rPh') this.isInGuide = isOpen;
  }

  add(text: string): void {
    if (!this.isInText || this.isInGuide) return;
    this.value += text;
    enforceCellLimit(this.value.length);
  }

  take(): string {
    const { value } = this;
    this.value = '';
    // Excel writes a control character as _x000D_.
    return value.includes('_x')
      ? value.replace(/_x([0-9A-F]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
      : value;
  }
}

export async function readSharedStrings(xml: AsyncIterable<string>): Promise<string[]> {
  const strings: string[] = [];
  const text = new CellText();
  await readXml(xml, {
    open: (name) => {
      text.mark(name, true);
    },
    text: (piece) => {
      text.add(piece);
    },
    close(name) {
      text.mark(name, false);
      if (name === 'si') strings.push(text.take());
    },
  });
  return strings;
}

export async function* readSheet(
  xml: AsyncIterable<string>,
  sharedStrings: readonly string[],
): AsyncGenerator<Row[]> {
  const rows: Row[] = [];
  const text = new CellText();
  let cells: string[] = [];
  let rowSize = 0;
  let line = 0;
  let column = 0;
  let type: string | undefined;

  const steps = streamXml(xml, {
    open(name, attribute) {
      text.mark(name, true);
      // A row or a cell without a reference follows the one before it.
      if (name === 'row') {
        const next = Number(attribute('r')) || line + 1;
        if (next > line + 1) rows.push({ line: line + 1, cells: [] });
        [line, column, cells, rowSize] = [next, 0, [], 0];
      } else if (name === 'c') {
        column = columnNumber(attribute('r') ?? '') || column + 1;
        if (column > COLUMN_LIMIT) throw tooManyCells(line);
        type = attribute('t');
      }
    },
    text: (piece) => {
      text.add(piece);
    },
    close(name) {
      text.mark(name, false);
      if (name === 'row') rows.push({ line, cells });
      else if (name === 'c') {
        const stored = text.take();
        enforceWorkbookLimit('text', (rowSize += stored.length));
        if (stored !== '') cells[column - 1] = display(stored, type, sharedStrings);
      }
    },
  });
  while (!(await steps.next()).done) yield rows.splice(0);
  yield rows;
}

function display(stored: string, type = 'n', sharedStrings: readonly string[]): string {
  // Some writers store 4595252 as 4595252.0 or 4.595252E6.
  if (type === 'n')
    return /[.eE]/.test(stored) && Number.isSafeInteger(Number(stored)) ? String(Number(stored)) : stored;
  if (type === 'b') return stored === '1' ? 'TRUE' : 'FALSE';
  if (type !== 's') return stored;
  const shared = sharedStrings[Number(stored)];
  if (shared === undefined) throw new Error('a cell refers to text that is missing');
  return shared;
}
