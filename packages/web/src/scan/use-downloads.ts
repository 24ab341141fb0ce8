import { useState } from 'react';
import { download } from '../parts/download.js';
import { hasChanged } from './file-changes.js';
import type { Scanned } from './scanned.js';

interface Download {
  /** The files that it copies or tells of. */
  readonly from: readonly Scanned[];
  /** Those whose copies are in it. */
  readonly gives: readonly Scanned[];
  /** For the zip: how many files it has. */
  readonly packed?: number;
  /** Its content must be read whole, since the browser tells no one if a file on disk fails to download. */
  readonly make: () => Promise<readonly [content: Blob, name: string]>;
}

interface Downloads {
  /** Of the latest. `changed` is empty if it failed for some other cause. */
  readonly status:
    'working' | { readonly packed: number } | { readonly changed: readonly Scanned[] } | undefined;
  readonly saved: ReadonlySet<Scanned>;
  readonly save: (wanted: Download) => Promise<void>;
}

/** Gives a download only if its files are still as they were searched. */
export function useDownloads(onChanged: (changed: readonly Scanned[]) => void): Downloads {
  const [status, setStatus] = useState<Downloads['status']>();
  const [saved, setSaved] = useState<Downloads['saved']>(new Set());
  const save = async (wanted: Download): Promise<void> => {
    setStatus('working');
    const made = await wanted.make().catch(() => undefined);
    // Afterwards, so that a change while it was being made is seen too.
    const changed: Scanned[] = [];
    for (const each of wanted.from) if (!each.failure && (await hasChanged(each.file!))) changed.push(each);
    if (changed.length > 0) onChanged(changed);
    if (!made || changed.length > 0) {
      setStatus({ changed });
      return;
    }
    download(...made);
    setSaved((earlier) => new Set([...earlier, ...wanted.gives]));
    setStatus(wanted.packed === undefined ? undefined : { packed: wanted.packed });
  };
  return { status, saved, save };
}
