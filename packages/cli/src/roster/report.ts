import type { ParseIssue } from '@taiwan-id/core';
import type { NumberKind } from '@taiwan-id/i18n';
import type { Job } from '../job.js';
import { EXIT } from '../output/output.js';
import { printable } from '../output/printable.js';
import type { Column, Fault, Problem } from './problem.js';
import type { Tally } from './tally.js';

/** Longer values and headers are cut short on a terminal's line; JSON has them whole. */
const SHOWN_CHARACTERS = 40;

export function shorten(text: string): string {
  return printable(text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text);
}

/** Prints what `check` finds, as prose or as JSON Lines. */
export class Report {
  private readonly checked: Column[] = [];
  /** What goes before and after the line number, worked out once a column. */
  private readonly labels = new Map<Column, readonly [string, string]>();
  private readonly reasons = new Map<string | number, string>();

  constructor(
    private readonly kind: NumberKind,
    private readonly json: boolean,
    private readonly job: Job,
  ) {}

  problem({ column, line, value, fault }: Problem): void {
    const { output } = this.job;
    const reason = this.explain(fault);
    output.raise(EXIT.refused);
    if (this.json) {
      const { file, sheet, header } = column;
      output.printJson({
        type: 'problem',
        file,
        sheet,
        line,
        column: column.column,
        header,
        value,
        code: fault.code,
        reason,
      });
      return;
    }
    const [before, after] = this.labelsOf(column);
    output.print(`${before}:${line}:${after}: "${output.paint('red', shorten(value))}": ${reason}`);
  }

  /** Says which columns of a table were checked. */
  table(table: Pick<Column, 'file' | 'sheet'>, columns: readonly Column[]): void {
    const { output, messages } = this.job;
    this.checked.push(...columns);
    const names = columns.map(({ column, header }) => messages.column(column, header && shorten(header)));
    if (!this.json) output.print(messages.checkedColumns(nameOf(table), names));
  }

  summary(tally: Tally): void {
    const { output, messages } = this.job;
    if (this.json) output.printJson({ type: 'summary', ...tally, columns: this.checked });
    else if (tally.checked > 0)
      output.print(output.paint(output.exitCode ? 'red' : 'green', messages.checkSummary(tally)));
  }

  private labelsOf(column: Column): readonly [string, string] {
    let labels = this.labels.get(column);
    if (!labels) {
      const header = column.header ? ` (${shorten(column.header)})` : '';
      labels = [this.job.output.paint('magenta', nameOf(column)), `${column.column}${header}`];
      this.labels.set(column, labels);
    }
    return labels;
  }

  private explain(fault: Fault): string {
    const { messages } = this.job;
    if ('padded' in fault) return messages.droppedZeros(fault.padded);
    switch (fault.code) {
      case 'empty':
        return messages.emptyCell;
      case 'not-allowed':
        return messages.locale.formatExclusion({ reason: 'legacy' });
      case 'untidy':
        return messages.untidy(fault.canonical);
      case 'duplicate':
        return messages.repeated(
          fault.first && `${nameOf(fault.first.column)}:${fault.first.line}:${fault.first.column.column}`,
        );
      default:
        return this.explainIssue(fault);
    }
  }

  /** A bad file has the same few issues a million times over. */
  private explainIssue(issue: ParseIssue): string {
    const key = 'index' in issue ? issue.index : 'direction' in issue ? issue.direction : issue.code;
    let reason = this.reasons.get(key);
    if (!reason) this.reasons.set(key, (reason = this.job.messages.locale.formatIssue(issue, this.kind)));
    return reason;
  }
}

function nameOf({ file, sheet }: Pick<Column, 'file' | 'sheet'>): string {
  return printable(sheet === undefined ? file : `${file}[${sheet}]`);
}
