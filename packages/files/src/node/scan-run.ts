// The units of `scanPaths`. The walk's files go in batches. A batch searches its small text files, and hands every
// other back as a unit of its own.
import type { Handle } from '../input/open.js';
import type { ScanOptions } from '../scan.js';
import type { Rules } from '../search/rules.js';
import { FileScan } from './file-scan.js';
import type { PathOptions } from './from-path.js';
import type { PathRecord } from './path-records.js';
import type { SmallFile } from './small-files.js';
import { dispatch, type Placing } from './threads/dispatch.js';
import type { Next, Unit } from './threads/in-order.js';
import { settingsOf, type Settings } from './threads/jobs.js';
import type { Found } from './walk/walk.js';

export type FileOptions = Omit<ScanOptions, 'name'> & PathOptions;

const BATCH_FILES = 128;
/** So much is searched sooner than threads can start. A small file costs as much as `FILE_BYTES` do. */
const [SMALL_RUN_BYTES, FILE_BYTES] = [32 * 1024 * 1024, 42 * 1024];

export class ScanUnits {
  readonly settings: Settings;
  /** Closed when the run ends, however it does. */
  readonly open: Set<Handle> = new Set();
  /** The work that has been met so far. */
  bytes = 0;

  constructor(
    readonly options: FileOptions & { readonly signal: AbortSignal },
    readonly rules: Rules,
  ) {
    this.settings = settingsOf(options);
    options.signal.addEventListener('abort', () => {
      for (const handle of this.open) this.close(handle);
    });
  }

  *of(all: Iterable<Found>): Generator<Unit<PathRecord>, void> {
    const files: Found[] = [];
    for (const found of all) {
      this.bytes += FILE_BYTES;
      if (files.push(found) === BATCH_FILES) yield this.batch(files.splice(0));
    }
    if (files.length > 0) yield this.batch(files);
  }

  placing(mayHoldDocuments = false): Placing {
    const { signal, ocr } = this.options;
    return { signal, ocr, onThread: mayHoldDocuments || this.bytes > SMALL_RUN_BYTES };
  }

  close(handle: Handle | undefined): void {
    if (handle && this.open.delete(handle)) handle.close?.();
  }

  private batch(files: readonly Found[]): Unit<PathRecord> {
    return files.length === 1 ? new FileScan(files[0]!, this).unit() : { work: () => this.search(files) };
  }

  private async search(files: readonly Found[]): Promise<Next<PathRecord>> {
    const paths = files.map(({ path, isStream, error }) => (isStream === true || error ? undefined : path));
    let answers: SmallFile[] = files.map(() => null);
    try {
      for await (const given of dispatch({ work: 'batch', settings: this.settings, paths }, this.placing()))
        answers = given;
    } catch {
      // Each file is then tried alone, which shows whose fault it was.
    }
    const [next, records]: [Next<PathRecord>, PathRecord[]] = [[], []];
    answers.forEach((hits, index) => {
      const file = new FileScan(files[index]!, this);
      if (hits) records.push(...file.recordsOf(hits));
      else next.push(records.splice(0), file.unit());
    });
    const rest = files.slice(answers.length);
    return [...next, records, ...(rest.length > 0 ? [this.batch(rest)] : [])];
  }
}
