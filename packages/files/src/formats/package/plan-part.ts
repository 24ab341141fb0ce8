// From the numbers in one XML part to its edits.
import { applyTextEdits, textEditsOf, type TextEdit } from '../../document/redactions.js';
import type { Paragraphs } from '../../document/paragraph.js';
import { XmlEdits } from '../../xml/edits.js';
import { BLANK } from '../sheet-codes.js';
import type { TableRedactions } from '../table-redactions.js';
import { markupOf, type Origin, type XmlRun } from './origin.js';
import type { ReplacementFormatter } from '../replacement-formatter.js';

/** All the text edits in one run. */
export interface RunEdits {
  readonly origin: Origin;
  readonly textEdits: readonly TextEdit[];
}

/** Runs a parser's `steps`, and after each one yields the edits for the paragraphs that it added. */
export async function* findRunEdits(
  steps: AsyncGenerator<void>,
  paragraphs: Paragraphs,
  tables: TableRedactions,
): AsyncGenerator<RunEdits[]> {
  // A tracked deletion is in two paragraphs that may be far apart, so it waits for the end.
  const [now, atEnd] = [new Map<Origin, TextEdit[]>(), new Map<Origin, TextEdit[]>()];
  const runEditsIn = (map: Map<Origin, TextEdit[]>): RunEdits[] =>
    Array.from(map, ([origin, textEdits]) => ({ origin, textEdits }));
  for (let isDone: boolean | undefined; !isDone;) {
    now.clear();
    isDone = (await steps.next()).done;
    const redactions = [...paragraphs.take().paragraphs.flatMap(tables.add), ...(isDone ? tables.end() : [])];
    for (const found of redactions.flatMap(textEditsOf)) {
      const { origin, change, offset }: XmlRun = found.run;
      // A box's run has lost its padding, which the origin's own text still has.
      const shift = origin?.text === undefined ? 0 : (offset ?? 0);
      const edit = shift ? { ...found, from: found.from + shift, to: found.to + shift } : found;
      const map = change === 'deleted' ? atEnd : now;
      if (origin && !map.get(origin)?.push(edit)) map.set(origin, [edit]);
    }
    yield runEditsIn(now);
  }
  yield runEditsIn(atEnd);
}

/** Turns edits of runs' text into edits of their markup. */
export async function planPart(
  batches: AsyncIterable<readonly RunEdits[]>,
  formatter: ReplacementFormatter,
): Promise<XmlEdits> {
  const edits = new XmlEdits();
  const repeatedCells = new Map<number, string[]>();
  for await (const changes of batches) {
    for (const { origin, textEdits } of changes) {
      const { start, end, spaceAt, also = [], repeat } = origin;
      const before = origin.text ?? textEdits[0]!.run.text;
      const longest = formatter.longestIn(before, textEdits, origin.use);
      const text = applyTextEdits(before, textEdits, (edit) =>
        restoreCodes(formatter.fit(edit, origin.use, before, longest), edit, before),
      );
      if (text === before) continue;
      let xml = markupOf(origin, text);
      if (repeat) {
        repeatedCells.set(start, (repeatedCells.get(start) ?? repeat.cells).with(repeat.index, xml));
        xml = repeatedCells.get(start)!.join('');
      }
      edits.add({ start, end, xml });
      for (const other of also) edits.add(other);
      if (spaceAt !== undefined && text !== text.trim())
        edits.add({ start: spaceAt, end: spaceAt, xml: ' xml:space="preserve"' });
    }
  }
  return edits;
}

/** Puts back the codes inside a number, which were blanked for the search. */
function restoreCodes(text: string, { run, from }: TextEdit, original: string): string {
  let at = from - 1;
  return text.replaceAll(BLANK, () => original[(at = run.text.indexOf(BLANK, at + 1))] ?? '');
}
