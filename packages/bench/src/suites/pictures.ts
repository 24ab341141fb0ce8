import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execute, ourCommand, withBase } from '../measure.js';
import { drawPictures, type Picture } from '../pictures.js';
import { race } from '../race.js';
import { againstBase, type Result } from '../result.js';
import { peak } from './memory.js';

const LEAST_FOUND = { printed: 0.95, boxed: 0.5 };
const [MOST_FALSE, MOST_SECONDS, MOST_MB] = [1, 4, 1200];

export function* pictures(folder: string, base: string): Generator<Result> {
  const all = [...drawPictures(folder)];
  const output = join(folder, 'found.json');
  const row = (work: string, ours: string, text: string, isMet: boolean): Result => ({
    work: `\`scan --ocr\`, synthetic: ${work}`,
    ours,
    theirs: '',
    ratio: '',
    threshold: { text, isMet },
  });
  const pathsOf = (some: readonly Picture[]): string[] => some.map(({ path }) => path);
  let [falseMatches, slowest] = [0, 0];
  for (const kind of ['printed', 'boxed', 'none'] as const) {
    const own = all.filter((picture) => picture.kind === kind);
    const started = performance.now();
    execute(ourCommand(['scan', '--ocr', '--reveal', '--json', ...pathsOf(own)]), output);
    slowest = Math.max(slowest, (performance.now() - started) / 1000 / own.length);
    const found: string[] = readFileSync(output, 'utf8').match(/(?<="id":")\w+/g) ?? [];
    const planted = own.flatMap(({ numbers }) => numbers);
    falseMatches += found.filter((id) => !planted.includes(id)).length;
    if (kind === 'none') continue;
    const count = planted.filter((id) => found.includes(id)).length;
    const least = LEAST_FOUND[kind];
    yield row(
      `${kind} numbers found`,
      `${count} of ${planted.length}`,
      `${least * 100}%`,
      count >= planted.length * least,
    );
  }
  yield row(
    `false matches in ${all.length} pictures`,
    String(falseMatches),
    `${MOST_FALSE} or none`,
    falseMatches <= MOST_FALSE,
  );
  const page = row(
    'a full page',
    `${slowest.toFixed(1)} s`,
    `${MOST_SECONDS} s or less`,
    slowest <= MOST_SECONDS,
  );
  const timing = race(3, withBase(base, ['scan', '--ocr', all[0]!.path], output));
  yield { ...page, target: page.threshold, threshold: againstBase(timing) };
  yield peak('`scan --ocr`', ['scan', '--ocr', ...pathsOf(all.slice(0, 6))], MOST_MB);
}
