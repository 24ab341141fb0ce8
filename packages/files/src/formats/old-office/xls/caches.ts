// The records in which an .xls keeps copies of cells' values: those of pivot caches, filters and charts.
import { platform } from '#platform';
import { viewOf } from '../../../input/bytes.js';
import type { Patch } from '../../../input/segments.js';
import type { MaskedResults } from '../../formulas/caches.js';
import { CELL_BYTES, depthChange, RECORD, recordsIn, XNUM_BYTES } from './records.js';

const STAR = 0x2a;
/** In 8 bits or in 16. */
const DIGIT_RUNS = /\d{3,}|(?:\d\0){3,}/g;
/** A filter's list of values goes on in ContinueFrt12 records. */
const HOLDS_TEXT = new Set<number>([RECORD.SXString, RECORD.AutoFilter, RECORD.ContinueFrt12, RECORD.Dv]);

/** `stream` is a workbook's or a pivot cache's. Nothing may move, so a text loses its digits and a number becomes 0. */
export function maskXlsCaches(stream: Uint8Array, results: MaskedResults): Patch[] {
  const hidden = new Set(Array.from(results.keys()).flatMap((text) => text.match(/\d{3,}/g) ?? []));
  const patches: Patch[] = [];
  let depth = 0;
  for (const { type, at, end } of recordsIn(stream)) {
    depth += depthChange(type);
    const isInChart = depth > 1;
    if (HOLDS_TEXT.has(type) || (isInChart && type === RECORD.Label)) {
      for (const { 0: run, index } of platform.latin1(stream.subarray(at, end)).matchAll(DIGIT_RUNS)) {
        const bytes = Uint8Array.from(run, (char) => (char === '\0' ? 0 : STAR));
        if (hidden.has(run.replaceAll('\0', '')))
          patches.push({ from: at + index, to: at + index + run.length, bytes });
      }
    } else if (type === RECORD.SXNum || (isInChart && type === RECORD.Number)) {
      const from = at + (type === RECORD.Number ? CELL_BYTES : 0);
      if (results.get(String(viewOf(stream).getFloat64(from, true)))?.isNumber)
        patches.push({ from, to: from + XNUM_BYTES, bytes: new Uint8Array(XNUM_BYTES) });
    }
  }
  return patches;
}
