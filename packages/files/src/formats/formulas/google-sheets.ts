// Google Sheets exports a formula that Excel lacks as `IFERROR(__xludf.DUMMYFUNCTION("formula"), result)`. Each other
// cell that it fills has `"COMPUTED_VALUE"` as its formula.
import type { Expression } from './expression.js';

export const FILLED_CELL = '"COMPUTED_VALUE"';
/** It reads another workbook, though its arguments look like an address in this one. */
export const IMPORTS = 'IMPORTRANGE';

/** A long one is joined from pieces. */
function textOf(expression: Expression): string {
  if (expression.type === 'call') return expression.args.map(textOf).join('');
  return expression.type === 'constant' ? String(expression.value) : '';
}

/** The text of the exported formula, if it is one. */
export function exportedIn(expression: Expression): string | undefined {
  const [first] = expression.type === 'call' && expression.name === 'IFERROR' ? expression.args : [];
  return first?.type === 'call' && first.name === '__XLUDF.DUMMYFUNCTION' ? textOf(first) : undefined;
}
