import { FileTally } from '@taiwan-id/reports';
import { useEffect, useState } from 'react';
import { Engine } from '../engine/engine.js';
import type { Failure, Jobs, Search } from '../engine/jobs.js';
import type { Picked } from '../parts/dropped-files.js';

/** Progress is drawn this often, however fast files go by. */
const DRAW_MS = 100;

export interface Scanned extends Readonly<Jobs['scan']['result']> {
  readonly file: File | undefined;
  readonly failure?: Failure | 'cancelled';
}

export interface Scanning {
  /** Of the files, with a part for the one being read. */
  readonly done: number;
  /** One for every file, once the search has ended or been cancelled. */
  readonly results: readonly Scanned[] | undefined;
  readonly cancel: () => void;
}

function unread({ name, file }: Picked, failure: Failure | 'cancelled'): Scanned {
  return { file, line: new FileTally(name).line(), matches: [], failure };
}

/** Searches again whenever the files or the options change. */
export function useScan(files: readonly Picked[], search: Search): Scanning {
  const [state, setState] = useState<Scanning & { files?: readonly Picked[] }>();

  useEffect(() => {
    const controller = new AbortController();
    const engine = new Engine(controller.signal);
    const results: Scanned[] = [];
    let share = 0;
    const draw = (): void => {
      setState({ files, done: results.length + share, results: undefined, cancel: finish });
    };
    const timer = setInterval(draw, DRAW_MS);
    const stop = (): void => {
      controller.abort();
      clearInterval(timer);
    };
    const finish = (): void => {
      stop();
      const rest = files.slice(results.length).map((picked) => unread(picked, 'cancelled'));
      setState({ files, done: files.length, results: [...results, ...rest], cancel: stop });
    };

    draw();
    void (async () => {
      for (const picked of files) {
        const { file, name } = picked;
        const outcome =
          file &&
          (await engine.run(
            'scan',
            { file, name, search },
            (update) => (share = Math.min(update.share ?? share, 0.99)),
          ));
        share = 0;
        results.push(
          outcome && 'result' in outcome
            ? { ...outcome.result, file }
            : unread(picked, outcome?.failure ?? { code: 'unreadable' }),
        );
      }
      finish();
    })();
    return stop;
  }, [files, search]);

  return state?.files === files ? state : { done: 0, results: undefined, cancel: () => undefined };
}
