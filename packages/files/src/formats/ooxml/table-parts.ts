// The definitions of a sheet's tables (ECMA-376 Part 1, 18.5.1.2 and 18.5.1.3).
import { cellAt } from '../../table/column-number.js';
import { escapeAttribute, type XmlEdits } from '../../xml/edits.js';
import type { Archive } from '../../zip/archive.js';
import { areaAt, spanning, type Area } from '../formulas/expression.js';
import { readPart } from '../package/open.js';
import { readRelationships } from './relationships.js';

const TOTAL_ATTRIBUTES = /\s+totalsRow(?:Function|Label)\s*=\s*(["']).*?\1/g;

export interface TablePart {
  readonly part: string;
  readonly name: string;
  readonly area: Area;
  /** Their names, in lower case. */
  readonly columns: string[];
  readonly hasTotals: boolean;
}

export function areaIn(range: string, sheet: number): Area | undefined {
  const [first, last = first] = range.split(':').map(cellAt);
  return first && last && spanning(areaAt({ sheet, ...first }), areaAt({ sheet, ...last }));
}

export async function readTableParts(
  archive: Archive,
  sheetPart: string,
  sheet: number,
): Promise<TablePart[]> {
  const tables: TablePart[] = [];
  for (const { type, part } of await readRelationships(archive, sheetPart)) {
    if (type !== 'table' || !archive.find(part)) continue;
    const columns: string[] = [];
    await readPart(archive, part, {
      open(tag) {
        const area = tag.name === 'table' && areaIn(tag.attribute('ref') ?? '', sheet);
        if (area) {
          const name = tag.attribute('displayName') ?? tag.attribute('name') ?? '';
          tables.push({ part, name, area, columns, hasTotals: Number(tag.attribute('totalsRowCount')) > 0 });
        } else if (tag.name === 'tableColumn') columns.push(tag.attribute('name')?.toLowerCase() ?? '');
      },
    });
  }
  return tables;
}

/** Excel repairs a totals cell that differs from its column's definition. `labels` are by the sheet's columns. */
export async function labelTotals(
  archive: Archive,
  { part, area }: TablePart,
  labels: ReadonlyMap<number, string>,
  edits: XmlEdits,
): Promise<void> {
  let [column, formulaStart] = [area.left - 1, 0];
  await readPart(archive, part, {
    open({ name, start, end, source }) {
      if (name === 'totalsRowFormula') formulaStart = start;
      const label = name === 'tableColumn' ? labels.get(++column) : undefined;
      if (label === undefined) return;
      const attribute = ` totalsRowLabel="${escapeAttribute(label)}"`;
      edits.add({
        start,
        end,
        xml: source.replace(TOTAL_ATTRIBUTES, '').replace(/\s*(?=\/?>$)/, () => attribute),
      });
    },
    close(name, _start, end) {
      if (name === 'totalsRowFormula' && labels.has(column)) edits.add({ start: formulaStart, end, xml: '' });
    },
  });
}
