// Most files in a folder are small, plain text. For those, the streams and generators of the full search cost
// several times what the search itself does.
import { hitInBytes, type Hit } from '../finder.js';
import { declarationAt } from '../formats/declared-parts.js';
import { guessFormat, isPlainText } from '../formats/identify.js';
import type { Meter } from '../input/meter.js';
import { CHUNK_BYTES } from '../input/source.js';
import { DoubtFilter } from '../search/doubt-filter.js';
import { StreamSearcher } from '../search/stream-searcher.js';
import { PositionTracker } from '../search/position.js';
import type { SearchRules } from '../search/rules.js';
import { openPath, OpenFile, readerOf, type PathOptions } from './from-path.js';

export type InputPath = string | Uint8Array;
/** `null` for a file that is anything else, or that could not be read. */
export type SmallFile = readonly Hit[] | null;

const ENOUGH_HITS = 4000;

/** One list, with an answer for each path. It ends early once the answers hold many hits. */
export async function* findInSmallFiles(
  paths: readonly (InputPath | undefined)[],
  rules: SearchRules,
  meter: Meter,
  output: PathOptions['output'],
): AsyncGenerator<SmallFile[]> {
  const answers: SmallFile[] = [];
  let hits = 0;
  for (const path of paths) {
    const answer = path === undefined ? null : findInSmallFile(path, rules, meter, output);
    answers.push(answer);
    if ((hits += answer?.length ?? 0) >= ENOUGH_HITS) break;
    const turn = meter.pace();
    if (turn) await turn;
  }
  yield answers;
}

function findInSmallFile(
  path: InputPath,
  rules: SearchRules,
  { limits }: Meter,
  output: PathOptions['output'],
): SmallFile {
  let file;
  try {
    file = openPath(path, output);
    if (!(file instanceof OpenFile) || file.size > Math.min(CHUNK_BYTES, limits.inputBytes)) return null;
    // The files of /proc have more than their size says.
    const bytes = readerOf(file.descriptor)(0, file.size + 1);
    const guess = guessFormat(bytes, rules.encoding);
    if (bytes.length > file.size || !isPlainText(guess)) return null;
    const { encoding } = guess.head;
    const chunk = new StreamSearcher(rules, encoding, false).last(bytes);
    if (chunk.declarations.some((at) => declarationAt(bytes, at))) return null;
    if (chunk.matches.length === 0) return [];
    const doubts = new DoubtFilter<Hit>();
    return [
      ...doubts.pass(new PositionTracker(encoding).locate(chunk, hitInBytes(rules, []))),
      ...doubts.end(),
    ];
  } catch {
    // The full search will name the cause.
    return null;
  } finally {
    file?.close?.();
  }
}
