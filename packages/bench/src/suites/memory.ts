import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { log, numbers, roster, writeLines } from '../data.js';
import { writeMailbox } from '../documents.js';
import { execute, ourCommand, programPath } from '../measure.js';
import { median, MOST_OVER_BASE } from '../race.js';
import type { Result } from '../result.js';

const [LIMIT_MB, DENSE_TARGET_MB] = [200, 250];
/** V8 goes on widening its young generation for a while, so "flat" has some room. */
const MOST_GROWTH = 1.5;

export function* memory(folder: string, base: string): Generator<Result> {
  const input = join(folder, 'input.txt');
  const cases: [work: string, argsAt: (scale: number) => string[]][] = [
    ['`check`, 5 million rows', (scale) => ['check', writeLines(input, roster(5e5 * scale))]],
    [
      '`check --unique`, 5 million',
      (scale) => ['check', '--unique', writeLines(input, numbers(5e5 * scale))],
    ],
    ['`scan`, 1 GB in one line', (scale) => ['scan', writeLines(input, log(1e8 * scale), ' ')]],
    ['`scan`, a 2 GB log in gzip', (scale) => ['scan', writeGzippedLog(input, 2 * scale)]],
    ['`redact`, 1 GB in one line', (scale) => ['redact', writeLines(input, log(1e8 * scale), ' ')]],
    ['`scan`, a 200 MB mailbox', (scale) => ['scan', writeMailbox(input, 2e7 * scale)]],
    ['`redact`, a 200 MB mailbox', (scale) => ['redact', writeMailbox(input, 2e7 * scale)]],
    ['`generate --unique`, 20 million', (scale) => ['generate', '--unique', '--count', String(2e6 * scale)]],
  ];
  for (const [work, argsAt] of cases) {
    const tenth = peakMegabytes(argsAt(1));
    const whole = peakMegabytes(argsAt(10));
    yield {
      work: `Peak memory of ${work}`,
      ours: `${whole.toFixed(0)} MB`,
      theirs: `a tenth of it: ${tenth.toFixed(0)} MB`,
      ratio: `${(whole / tenth).toFixed(2)}× the memory`,
      threshold: {
        text: `flat, under ${LIMIT_MB} MB`,
        isMet: whole < LIMIT_MB && whole / tenth <= MOST_GROWTH,
      },
    };
  }
  yield densePeak(['scan', writeLines(input, numbers(5e6))], base);
}

/** It swings by a fifth with the timing of three threads' collections, so the base decides, and not a fixed limit. */
function densePeak(args: string[], base: string): Result {
  const runs = Array.from({ length: 5 }, () => [peakMegabytes(args), peakMegabytes(args, base)] as const);
  const [ours, earlier] = [median(runs.map(([own]) => own)), median(runs.map(([, other]) => other))];
  return {
    work: 'Peak memory of `scan`, 5 million numbers',
    ours: `${ours.toFixed(0)} MB`,
    theirs: '',
    ratio: '',
    target: { text: `under ${DENSE_TARGET_MB} MB`, isMet: ours < DENSE_TARGET_MB },
    threshold: {
      text: `${(ours / earlier).toFixed(2)}× the base's`,
      isMet: ours / earlier <= MOST_OVER_BASE,
    },
  };
}

/** One run, held to a limit. */
export function peak(work: string, args: string[], limit: number): Result {
  const megabytes = peakMegabytes(args);
  return {
    work: `Peak memory of ${work}`,
    ours: `${megabytes.toFixed(0)} MB`,
    theirs: '',
    ratio: '',
    threshold: { text: `under ${limit} MB`, isMet: megabytes < limit },
  };
}

/** Members of 100 MB each, one after another. */
function writeGzippedLog(path: string, members: number): string {
  const member = gzipSync(readFileSync(writeLines(path, log(1e8))));
  writeFileSync(path, Buffer.concat(Array<Buffer>(members).fill(member)));
  return path;
}

function peakMegabytes(args: string[], root?: string): number {
  const [node, ...rest] = ourCommand(args, root);
  const stderr = execute(
    [node, '--import', pathToFileURL(programPath('report-peak-memory')).href, ...rest],
    devNull,
  );
  return Number(/^peak=(\d+)$/m.exec(stderr)?.[1]) / 1e6;
}
