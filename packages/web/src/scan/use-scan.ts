import { useEffect, useMemo, useState } from 'react';
import { WorkerClient } from '../engine/engine.js';
import type { Search, Update } from '../engine/jobs.js';
import type { Listed } from './file-list.js';
import { examine, unsearched, type Scanned } from './scanned.js';

/** Progress is drawn this often, however fast files go by. */
const DRAW_MS = 100;

interface Scanning {
  /** The files that are still to be searched. */
  readonly waiting: readonly Listed[];
  /** How much of the first of those has been. */
  readonly share: number;
  readonly pictures: number;
  /** One for every file, once none is waiting. */
  readonly results: readonly Scanned[] | undefined;
}

/** Searches the files that are new, and all of them again when the options change, but none that is set aside. */
export function useScan(files: readonly Listed[], search: Search): Scanning {
  const [progress, setProgress] = useState({ share: 0, pictures: 0 });
  const known = useMemo(() => new WeakMap<Listed, Scanned>(), [search]);
  const waiting = files.filter((each) => !each.setAside && !known.has(each));

  useEffect(() => {
    const controller = new AbortController();
    const engine = new WorkerClient(controller.signal);
    let [share, pictures] = [0, 0];
    const onProgress = (update: Update): void => {
      share = update.share ?? share;
      pictures += Number(update.picture ?? 0);
    };
    const draw = (): void => {
      setProgress({ share: Math.min(share, 0.99), pictures });
    };
    const timer = setInterval(draw, DRAW_MS);
    const stop = (): void => {
      controller.abort();
      clearInterval(timer);
    };

    draw();
    void (async () => {
      for (const each of waiting) {
        known.set(each, await examine(each, search, engine, onProgress));
        share = 0;
      }
      stop();
      draw();
    })();
    return stop;
  }, [files, search, known]);

  const resultOf = (each: Listed): Scanned => known.get(each) ?? unsearched(each, each.setAside!, search);
  return { ...progress, waiting, results: waiting.length > 0 ? undefined : files.map(resultOf) };
}
