import type { CheckedTable } from '@taiwan-id/files';
import type { ReactNode } from 'react';
import type { Choice } from '../engine/jobs.js';
import { columnLetters } from '../parts/column-letters.js';
import { Toggle } from '../parts/widgets.js';
import type { Language } from '../words/language.js';

const LONGEST_HEADER = 24;

interface Props {
  readonly tables: readonly CheckedTable[];
  /** Missing until the person changes what was found. */
  readonly choices: readonly Choice[] | undefined;
  readonly onChange: (choices: Choice[]) => void;
  readonly language: Language;
}

export function Columns({ tables, choices, onChange, language }: Props): ReactNode {
  const chosenIn = ({ sheet, checked }: CheckedTable): readonly number[] =>
    choices
      ? (choices.find((choice) => choice.sheet === sheet)?.columns ?? [])
      : checked.map(({ column }) => column);
  const change = (changed: CheckedTable, column: number, isOn: boolean): void => {
    const all = tables.map((table) => {
      const others = chosenIn(table).filter((each) => table !== changed || each !== column);
      return { sheet: table.sheet, columns: table === changed && isOn ? [...others, column] : others };
    });
    onChange(all.filter(({ columns }) => columns.length > 0));
  };

  return tables.map((table) => {
    // A column that starts far down is checked without having been among the first rows.
    const columns = new Map(
      [...table.checked, ...table.columns].map((each) => [each.column, each.header ?? '']),
    );
    return (
      columns.size > 0 && (
        <fieldset key={table.sheet ?? ''}>
          <legend>
            {table.sheet === undefined ? language.columns : `${language.columns} · ${table.sheet}`}
          </legend>
          {[...columns]
            .sort(([left], [right]) => left - right)
            .map(([column, header]) => (
              <Toggle
                key={column}
                label={`${columnLetters(column)} ${header.slice(0, LONGEST_HEADER)}`}
                isOn={chosenIn(table).includes(column)}
                onChange={(isOn) => {
                  change(table, column, isOn);
                }}
              />
            ))}
        </fieldset>
      )
    );
  });
}
