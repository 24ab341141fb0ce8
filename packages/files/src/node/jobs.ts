// The work that can be sent to a thread. What it is given and what it gives are plain data.
import type { Watchers } from '../input/meter.js';
import type { Input } from '../input/open.js';
import type { Skipped, Warning } from '../records.js';
import type { RedactOptions } from '../redact.js';
import { scanInBatches, type ScanOptions } from '../scan.js';
import { keyOf } from '../search/cover.js';
import { rulesOf, type Rules } from '../search/rules.js';
import type { PathOptions } from './from-path.js';
import { scanFiles, type PathRecord } from './scan-files.js';
import type { Found } from './walk.js';

type AllOptions = ScanOptions & RedactOptions & PathOptions;

type Listeners = Pick<RedactOptions, 'onWarning' | 'onUnread' | 'onLookAlikes'>;
/** What redact tells its listeners, among its chunks. */
export type Notice = Warning | Skipped | { readonly type: 'look-alikes'; readonly count: number };

export interface Settings extends Omit<AllOptions, 'replace' | keyof Listeners | keyof Watchers> {
  readonly keepsUnread?: boolean;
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
async function redactOptionsOf({ replace, ...settings }: Settings): Promise<RedactOptions> {
  if (typeof replace !== 'object') return { ...settings, replace };
  return { ...settings, replace: (await import('../pseudonymizer.js')).pseudonymizer(replace) };
}

const WORK = {
  scanFiles: ({ settings, files = [] }: Job, services: Services): AsyncIterable<readonly PathRecord[]> =>
    scanFiles(files, { ...settings, ...services }, rulesOf(settings)),

  scan: ({ settings }: Job, services: Services): AsyncIterable<readonly PathRecord[]> =>
    scanInBatches(services.input!, { ...settings, ...services }, rulesOf(settings)),

  async *redact({ settings }: Job, services: Services): AsyncIterable<(Uint8Array | Notice)[]> {
    const { redact } = await import('../redact.js');
    const notices: Notice[] = [];
    const note = (notice: Notice): void => void notices.push(notice);
    const listeners: Listeners = {
      onWarning: note,
      onUnread: settings.keepsUnread ? note : undefined,
      onLookAlikes: (count) => {
        note({ type: 'look-alikes', count });
      },
    };
    for await (const bytes of redact(services.input!, {
      ...(await redactOptionsOf(settings)),
      ...services,
      ...listeners,
    }))
      yield [...notices.splice(0), bytes];
    yield notices;
  },
};

export function perform(job: Job, services: Services): AsyncIterable<readonly unknown[]> {
  return WORK[job.work](job, services);
}
