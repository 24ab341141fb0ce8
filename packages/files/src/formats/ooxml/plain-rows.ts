// Rows as Excel and LibreOffice write them, which a reader can take without the XML parser.
import { columnNumber } from '../../table/column-number.js';
import { Shortcut } from '../../xml/shortcut.js';
import type { CellCursor } from './cells.js';

/** `<row r="2" ht="12.8">`, and `<c r="B2" s="1" t="s"><v>7</v></c>` or `<c r="B2" s="1"/>`. No number fits in either. */
const PLAIN_ROW = /<row r="([1-9]\d*)"(?: [\w:]+="(?:[\d.:]*|true|false)")*>/y;
const PLAIN_CELL =
  /<c r="([A-Z]{1,3})\d{1,7}"(?: s="\d+")?(?: t="([sn])")?(?:\/>|><v>([\d.]{1,20})<\/v><\/c>)/y;
const ROW_END = '</row>';
const HIDDEN = / hidden="(?:1|true)"/;

export interface PlainRow {
  readonly line: number;
  readonly isHidden: boolean;
  readonly cells: readonly { readonly column: number; readonly value: string }[];
}

/** `take` returns false to leave a row to the parser. */
export function plainRows(cursor: CellCursor, take: (row: PlainRow) => boolean): Shortcut {
  return new Shortcut(ROW_END, (text, from) => {
    for (let at = from; ; at += ROW_END.length) {
      const rowStart = (PLAIN_ROW.lastIndex = at);
      const row = PLAIN_ROW.exec(text);
      if (!row) return rowStart;
      const cells: PlainRow['cells'][number][] = [];
      at = PLAIN_CELL.lastIndex = PLAIN_ROW.lastIndex;
      for (let cell = PLAIN_CELL.exec(text); cell; cell = PLAIN_CELL.exec(text)) {
        const value = cursor.display(cell[3] ?? '', cell[2]);
        const column = columnNumber(cell[1]!);
        // The parser says what is wrong.
        if (value === undefined || column > cursor.limits.rowCells) return rowStart;
        cells.push({ column, value });
        at = PLAIN_CELL.lastIndex;
      }
      const line = Number(row[1]);
      if (!text.startsWith(ROW_END, at) || !take({ line, isHidden: HIDDEN.test(row[0]), cells }))
        return rowStart;
      cursor.line = line;
    }
  });
}
