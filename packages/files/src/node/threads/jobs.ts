// The work that can be sent to a thread. What it is given and what it gives are plain data.
import type { Watchers } from '../../input/meter.js';
import { withSource, type Input } from '../../input/open.js';
import type { RedactOptions } from '../../redact.js';
import type { CopyOptions } from '../../redact/copy.js';
import type { Listeners, Notice } from '../../redact/notices.js';
import { scanInBatches, type ScanOptions } from '../../scan.js';
import { keyOf, type Replace } from '../../search/cover.js';
import { rulesOf, type Rules } from '../../search/rules.js';
import type { PathOptions } from '../from-path.js';
import { scanFiles, type PathRecord } from '../scan-files.js';
import type { Found } from '../walk/walk.js';

type AllOptions = ScanOptions & RedactOptions & PathOptions;

export interface Settings
  extends Omit<AllOptions, 'replace' | keyof Listeners | keyof Watchers>, Omit<CopyOptions, 'replace'> {
  /** A text, or a pseudonymizer's key. */
  readonly replace?: string | Uint8Array | undefined;
}

/** What a job has of the thread that asked for it. */
export interface Services extends Watchers {
  readonly input?: Input | undefined;
}

export interface Job {
  readonly work: 'scanFiles' | 'scan' | 'redact';
  readonly settings: Settings;
  readonly files?: readonly Found[];
}

export function settingsOf(options: AllOptions, { allowed }: Rules): Settings {
  const { name, legacy, spaced, embedded, mistyped, context, encoding, reveal, limits, asText, output } =
    options;
  const replace = typeof options.replace === 'function' ? keyOf(options.replace) : options.replace;
  if (options.replace !== undefined && typeof replace !== 'string' && !ArrayBuffer.isView(replace))
    throw new TypeError('On a thread, replace must be a string or a pseudonymizer.');
  return {
    ...{ name, legacy, spaced, embedded, mistyped, context, encoding, reveal, limits, asText, replace },
    keepsUnread: options.onUnread !== undefined,
    allow: [...allowed],
    output: output && { dev: output.dev, ino: output.ino },
  };
}

/** What only redact needs is loaded when it runs, so that a thread starts sooner. */
async function replaceOf({ replace }: Settings): Promise<Replace> {
  return typeof replace === 'object'
    ? (await import('../../pseudonymizer.js')).pseudonymizer(replace)
    : replace;
}

const WORK = {
  scanFiles: ({ settings, files = [] }: Job, services: Services): AsyncIterable<readonly PathRecord[]> =>
    scanFiles(files, { ...settings, ...services }, rulesOf(settings)),

  scan: ({ settings }: Job, services: Services): AsyncIterable<readonly PathRecord[]> =>
    scanInBatches(services.input!, { ...settings, ...services }, rulesOf(settings)),

  async *redact({ settings }: Job, services: Services): AsyncIterable<(Uint8Array | Notice)[]> {
    const { Copy } = await import('../../redact/copy.js');
    const copy = new Copy(settings.name ?? '-', rulesOf(settings), {
      ...settings,
      replace: await replaceOf(settings),
    });
    for await (const item of withSource(services.input!, { ...settings, ...services }, (source) =>
      copy.run(source),
    ))
      yield [item];
  },
};

export function perform(job: Job, services: Services): AsyncIterable<readonly unknown[]> {
  return WORK[job.work](job, services);
}
