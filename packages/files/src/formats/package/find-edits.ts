import type { Cut, Paragraph, Paragraphs } from '../../document/paragraph.js';
import type { XmlEdit } from '../../xml/edits.js';
import type { Masker } from '../format.js';
import { BLANK } from '../sheet-codes.js';
import type { Origin, XmlRun } from './dialect.js';
import type { StandIns } from './stand-ins.js';

/** The edits that hide the numbers in the paragraphs which `steps` add. */
export async function findEdits(
  steps: AsyncGenerator<void>,
  paragraphs: Paragraphs,
  masker: Masker,
  standIns: StandIns,
): Promise<XmlEdit[]> {
  const edits: XmlEdit[] = [];
  const settle = (own: readonly Cut[], origin: Origin): void => {
    const before = origin.text ?? own[0]!.run.text;
    const after = applyCuts(before, own, (cut) =>
      restoreCodes(standIns.fit(cut, origin.use, before), cut, before),
    );
    if (after !== before) for (const edit of origin.rewrite(after)) edits.push(edit);
  };
  // A run can be in two paragraphs: its own, and a row of boxes or the place of a tracked deletion. So its cuts
  // wait for the end of the part, unless one covers it whole, as in each row of a long roster.
  const waiting = new Map<Origin, Cut[]>();
  const collect = (found: readonly Paragraph[]): void => {
    for (const cut of found.flatMap(masker.cuts)) {
      const { origin, text }: XmlRun = cut.run;
      if (!origin) continue;
      if (cut.id && cut.to - cut.from === text.length && !origin.reachesAhead) settle([cut], origin);
      else if (!waiting.get(origin)?.push(cut)) waiting.set(origin, [cut]);
    }
  };
  while (!(await steps.next()).done) collect(paragraphs.take().paragraphs);
  collect(paragraphs.take().paragraphs);
  waiting.forEach(settle);
  return edits;
}

export function applyCuts(text: string, cuts: readonly Cut[], fit: (cut: Cut) => string): string {
  let [result, copied] = ['', 0];
  for (const cut of cuts.toSorted((left, right) => left.from - right.from)) {
    // Of two views' cuts in the same text, the first has hidden what they share.
    if (cut.to <= copied) continue;
    result += text.slice(copied, cut.from) + fit(cut).slice(Math.max(copied - cut.from, 0));
    copied = cut.to;
  }
  return result + text.slice(copied);
}

/** A mask keeps the blanks that stand for codes, and those must be codes again. */
function restoreCodes(text: string, { run, from }: Cut, original: string): string {
  let at = from - 1;
  return text.replaceAll(BLANK, () => original[(at = run.text.indexOf(BLANK, at + 1))] ?? '');
}
