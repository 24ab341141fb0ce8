import { FileError } from '../error.js';
import { findInName, type Finding } from '../finder.js';
import { declarationAt } from '../formats/declared-parts.js';
import { guessFormat, isPlainText, type Identified } from '../formats/identify.js';
import { copying } from '../input/copying.js';
import type { Watchers } from '../input/meter.js';
import { nameOf, withHandle, type Handle, type Input } from '../input/open.js';
import { oneByOne } from '../one-by-one.js';
import { Recorder } from '../recorder.js';
import type { RedactOptions } from '../redact.js';
import { tellListeners } from '../redact/notices.js';
import type { ScanOptions, ScanRecord } from '../scan.js';
import { recipeOf } from '../search/replace.js';
import { searchRulesOf, type SearchRules } from '../search/rules.js';
import { fastestPrefilter } from '../text/kernel.js';
import { dispatch } from './threads/dispatch.js';
import { settingsOf, type Settings } from './threads/jobs.js';

/** A larger input always goes to a thread: starting one takes no longer than checking whether one is needed. */
const SMALL_INPUT_BYTES = 8 * 1024 * 1024;

/**
 * `scan`, with each document read on a thread that can be ended. A signal, a limit or a lack of memory then costs
 * this input alone, within a second. Text or an executable of up to 8 MB takes no thread, unless it is a stream.
 * OCR has one more thread, which the process shares, and which a signal or the limit `seconds` ends likewise.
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
  const [name, rules] = [nameOf(input, options), searchRulesOf(options)];
  const recorder = new Recorder(name, rules, options.reveal ?? false);
  const job = { work: 'scan', settings: settingsOf({ ...options, name }) } as const;
  const records = withHandle(input, options.signal, async function* (handle) {
    const onThread = await needsThread(handle, rules, options);
    yield recorder.record(findInName(name, [], rules));
    yield* toRecords(dispatch(job, { ...options, input: handle, onThread }), recorder);
  });
  return oneByOne(records, options.signal);
}

/** A file's findings as records, and its summary. A document whose thread ran out of time is reported as skipped. */
export async function* toRecords(
  batches: AsyncIterable<Finding[]>,
  recorder: Recorder,
): AsyncGenerator<ScanRecord[]> {
  try {
    for await (const findings of batches) yield recorder.record(findings);
  } catch (error) {
    if (!(error instanceof FileError) || error.limit !== 'seconds') throw error;
    const { format = 'binary', limit, max = 0 } = error;
    yield recorder.record([{ inside: [], format, code: 'over-limit', limit, max }]);
  }
  yield [recorder.summary()];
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
  const rules = searchRulesOf(options);
  const settings = copySettingsOf({ ...options, name: nameOf(input, options) }, rules);
  return copying(input, options.signal, async function* (handle) {
    const dispatchOptions = {
      ...options,
      input: handle,
      onThread: await needsThread(handle, rules, options),
    };
    yield* tellListeners(dispatch({ work: 'redact', settings }, dispatchOptions), options);
  });
}

export function copySettingsOf(options: RedactOptions, { allowed }: SearchRules): Settings {
  const [asText, keepsUnread] = [options.asText, options.onUnread !== undefined];
  const replace =
    typeof options.replace === 'string' ? options.replace : recipeOf(Object(options.replace) as object);
  if (options.replace !== undefined && replace === undefined)
    throw new TypeError('On a thread, replace must be a string or a pseudonymizer.');
  return { ...settingsOf(options), asText, replace, keepsUnread, allow: [...allowed] };
}

/** False for a small input that is seen to hold no document. */
export async function needsThread(
  { random }: Handle,
  { encoding }: SearchRules,
  watchers: Watchers,
  mostBytes: number = SMALL_INPUT_BYTES,
): Promise<boolean> {
  if (!random || random.size > mostBytes) return true;
  const bytes = await random.read(0, random.size);
  const guess = guessFormat(bytes, encoding);
  if (!isPlainText(guess)) return !isRawBytes(guess, watchers);
  return fastestPrefilter()
    .findCandidates(bytes, 0, bytes.length)
    .declarations.some((at) => declarationAt(bytes, at));
}

/** Whether the file is searched only as bytes. */
export function isRawBytes({ format }: Identified, { ocr }: Watchers): boolean {
  return format.type === 'binary' && !(ocr && format.withOcr);
}
