// The work that can be sent to a thread. What it is given and what it gives are plain data.
import { findInSource, type Finding } from '../../finder.js';
import { Meter, type Watchers } from '../../input/meter.js';
import { withSource, type Handle, type Input } from '../../input/open.js';
import { resolveLimits } from '../../limits.js';
import type { RedactOptions } from '../../redact.js';
import type { CopyOptions } from '../../redact/copy.js';
import type { Listeners, Notice } from '../../redact/notices.js';
import type { ScanOptions } from '../../scan.js';
import type { TokenRecipe } from '../../search/replace.js';
import { searchRulesOf } from '../../search/rules.js';
import { findInDeclaredParts, findInRange, type Searched, type TextRange } from '../../text-ranges.js';
import { readerOf, type PathOptions } from '../from-path.js';
import { findInSmallFiles, type InputPath, type SmallFile } from '../small-files.js';

type AllOptions = ScanOptions & RedactOptions & PathOptions;

export interface Settings
  extends Omit<AllOptions, 'replace' | keyof Listeners | keyof Watchers>, Omit<CopyOptions, 'replace'> {
  readonly replace?: string | TokenRecipe | undefined;
  readonly isInFolder?: boolean;
}

/** `scan` and `redact` read an input, which comes beside the job. */
export type ThreadJob = { settings: Settings } & (
  | { work: 'batch'; paths: readonly (InputPath | undefined)[] }
  | { work: 'range'; descriptor: number; range: TextRange }
  | { work: 'parts'; descriptor: number; declaring: Set<number>; size: number }
  | { work: 'scan' | 'redact' }
);

export type ResultOf<Given extends ThreadJob> = {
  batch: SmallFile[];
  range: Searched;
  parts: Finding[];
  scan: Finding[];
  redact: Uint8Array | Notice;
}[Given['work']];

/** What a search needs. Its findings are made into records, and so allowed and masked, by the calling thread. */
export function settingsOf(options: AllOptions): Settings {
  const { name, legacy, spaced, embedded, mistyped, context, encoding, limits, output } = options;
  const identity = output && { dev: output.dev, ino: output.ino };
  return { name, legacy, spaced, embedded, mistyped, context, encoding, limits, output: identity };
}

export function perform(
  job: ThreadJob,
  watchers: Watchers,
  handle?: Handle,
): AsyncIterable<ResultOf<ThreadJob>> {
  const { settings } = job;
  const { name = '-', context, limits, output } = settings;
  const [rules, options] = [searchRulesOf(settings), { limits, context, ...watchers }];
  const meter = new Meter(resolveLimits(limits), watchers, context);
  // Whoever opened the input closes it.
  const input: Input = { name, open: () => ({ ...handle!, close: () => undefined }) };
  switch (job.work) {
    case 'batch':
      return findInSmallFiles(job.paths, rules, meter, output);
    case 'range':
      return findInRange(readerOf(job.descriptor), job.range, rules, meter);
    case 'parts':
      // The limit on what they decompress to depends on the size of the whole file.
      meter.countRead(job.size, job.size);
      return findInDeclaredParts(readerOf(job.descriptor), job.declaring, rules, meter);
    case 'scan':
      return withSource(input, options, (source) =>
        findInSource(source, rules, { name, inside: [], depth: 0 }),
      );
    case 'redact':
      return withSource(input, options, async function* (source) {
        // Loaded only now, so that a scan starts sooner.
        const { Copy } = await import('../../redact/copy.js');
        const { replace: given } = settings;
        const replace =
          typeof given === 'object'
            ? (await import('../../pseudonymizer.js')).pseudonymizer(given.key, given)
            : given;
        yield* new Copy(name, rules, { ...settings, replace }).run(source);
      });
  }
}
