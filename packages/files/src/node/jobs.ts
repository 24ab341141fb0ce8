// The work that can be sent to a thread. What it is given and what it gives are plain data.
import type { Watchers } from '../input/meter.js';
import type { Input } from '../input/open.js';
import type { Warning } from '../records.js';
import type { RedactOptions } from '../redact.js';
import { scanInBatches, type ScanOptions } from '../scan.js';
import { keyOf } from '../search/cover.js';
import { rulesOf, type Rules } from '../search/rules.js';
import type { PathOptions } from './from-path.js';
import { scanFiles, type PathRecord } from './scan-files.js';
import type { Found } from './walk.js';

type AllOptions = ScanOptions & RedactOptions & PathOptions;

export interface Settings extends Omit<AllOptions, 'replace' | 'onWarning' | keyof Watchers> {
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
  const { name, legacy, spaced, embedded, encoding, reveal, limits, asText, output } = options;
  const replace = typeof options.replace === 'function' ? keyOf(options.replace) : options.replace;
  if (options.replace !== undefined && typeof replace !== 'string' && !ArrayBuffer.isView(replace))
    throw new TypeError('On a thread, replace must be a string or a pseudonymizer.');
  return {
    ...{ name, legacy, spaced, embedded, encoding, reveal, limits, asText, replace },
    allow: [...allowed],
    output: output && { dev: output.dev, ino: output.ino },
  };
}

/** What only redact needs is loaded when it runs, so that a thread starts sooner. */
async function redactOptionsOf({ replace, ...settings }: Settings): Promise<RedactOptions> {
  if (typeof replace !== 'object') return { ...settings, replace };
  return { ...settings, replace: (await import('../pseudonymizer.js')).pseudonymizer(replace) };
}

const WORK = {
  scanFiles: ({ settings, files = [] }: Job, services: Services): AsyncIterable<readonly PathRecord[]> =>
    scanFiles(files, { ...settings, ...services }, rulesOf(settings)),

  scan: ({ settings }: Job, services: Services): AsyncIterable<readonly PathRecord[]> =>
    scanInBatches(services.input!, { ...settings, ...services }, rulesOf(settings)),

  async *redact({ settings }: Job, services: Services): AsyncIterable<(Uint8Array | Warning)[]> {
    const { redact } = await import('../redact.js');
    const warnings: Warning[] = [];
    const onWarning = (warning: Warning): void => void warnings.push(warning);
    for await (const bytes of redact(services.input!, {
      ...(await redactOptionsOf(settings)),
      ...services,
      onWarning,
    }))
      yield [...warnings.splice(0), bytes];
    yield warnings;
  },
};

export function perform(job: Job, services: Services): AsyncIterable<readonly unknown[]> {
  return WORK[job.work](job, services);
}
