import { nameOf, withHandle, type Input } from '../input/open.js';
import { oneByOne } from '../one-by-one.js';
import { Recorder } from '../recorder.js';
import type { RedactOptions } from '../redact.js';
import { tellListeners, type Notice } from '../redact/notices.js';
import type { ScanOptions, ScanRecord } from '../scan.js';
import { rulesOf, type Rules } from '../search/rules.js';
import { dispatch, type Placing } from './threads/dispatch.js';
import { Overtime, type Tally } from './threads/endings.js';
import { settingsOf, type Settings } from './threads/jobs.js';

/**
 * `scan`, with each document read on a thread that can be ended. A signal, a limit or a lack of memory then costs
 * this input alone, within a second.
 *
 * @example
 * ```ts
 * import { scanOnThread } from '@taiwan-id/files/node';
 *
 * const upload = new File(['{\\rtf1 A123456789}'], 'a.rtf');
 * const found = [];
 * for await (const record of scanOnThread(upload, { signal: AbortSignal.timeout(60_000) })) found.push(record.type);
 * found; // => ['match', 'summary']
 * ```
 */
export function scanOnThread(input: Input, options: ScanOptions = {}): AsyncIterableIterator<ScanRecord> {
  return oneByOne(scanInBatchesOnThread(input, options, rulesOf(options)), options.signal);
}

export function scanInBatchesOnThread(
  input: Input,
  options: ScanOptions,
  rules: Rules,
): AsyncIterableIterator<readonly ScanRecord[]> {
  const name = nameOf(input, options);
  const job = { work: 'scan', settings: settingsOf({ ...options, name }, rules) } as const;
  return withHandle(input, options.signal, async function* (handle) {
    const soFar: Tally = { match: 0, skipped: 0 };
    try {
      for await (const batch of dispatch<ScanRecord>(job, { ...options, input: handle, startsHere: true })) {
        for (const { type } of batch) if (type !== 'summary') soFar[type]++;
        yield batch;
      }
    } catch (error) {
      if (!(error instanceof Overtime)) throw error;
      yield error.recordsFor(new Recorder(name, rules, options.reveal ?? false).file, soFar, rules);
    }
  });
}

/**
 * `redact`, as `scanOnThread` is `scan`. `replace` must be a string or a `pseudonymizer`.
 *
 * @example
 * ```ts
 * import { redactOnThread } from '@taiwan-id/files/node';
 *
 * let copy = '';
 * for await (const chunk of redactOnThread(new Blob(['<p>A12345<b>6789</b>']))) copy += new TextDecoder().decode(chunk);
 * copy; // => '<p>A12345<b>****</b>'
 * ```
 */
export function redactOnThread(input: Input, options: RedactOptions = {}): AsyncIterableIterator<Uint8Array> {
  const settings = settingsOf({ ...options, name: nameOf(input, options) }, rulesOf(options));
  return withHandle(input, options.signal, (handle) =>
    tellListeners(copyOnThread(settings, { ...options, input: handle, startsHere: true }), options),
  );
}

export async function* copyOnThread(
  settings: Settings,
  placing: Placing,
): AsyncGenerator<Uint8Array | Notice> {
  try {
    for await (const batch of dispatch<Uint8Array | Notice>({ work: 'redact', settings }, placing))
      yield* batch;
  } catch (error) {
    throw error instanceof Overtime ? error.asFileError() : error;
  }
}
