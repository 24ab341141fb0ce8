import { csvHeader, inventoryRow, printable } from '@taiwan-id/reports';
import { useState, type ReactNode } from 'react';
import type { Search } from '../engine/jobs.js';
import { csvOf } from '../parts/download.js';
import { Paged, Checkbox } from '../parts/widgets.js';
import type { Language } from '../words/language.js';
import { FoundFile } from './found-file.js';
import { maskedPaths, packFolder } from './masked-folder.js';
import { isClean, isPacked, whyUnsearched, type Scanned } from './scanned.js';
import { UnreadFiles } from './unread-files.js';
import { useDownloads } from './use-downloads.js';
import { WhatStays } from './what-stays.js';

const MOST_NAMES_SHOWN = 5;
const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** A file's own button may be far below the message. */
function scrollTo(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function whyNotDownloaded(changed: readonly Scanned[], language: Language): string {
  const names = changed.slice(0, MOST_NAMES_SHOWN).map(({ line }) => printable(line.file));
  return changed.length > 0 ? language.changedSince(names, changed.length) : language.packingFailed;
}

export function ScanResults({
  results,
  search,
  onChanged,
  language,
}: {
  results: readonly Scanned[];
  search: Search;
  onChanged: (changed: readonly Scanned[]) => void;
  language: Language;
}): ReactNode {
  const { wording } = language;
  const [keepsUnread, setKeepsUnread] = useState(false);
  const { status, saved, save } = useDownloads(onChanged);
  const sorted = results.toSorted(
    (left, right) =>
      Number(!left.refusal) - Number(!right.refusal) ||
      right.line.numbers - left.line.numbers ||
      byName(left.line.file, right.line.file),
  );
  const found = sorted.filter(({ line }) => line.numbers > 0);
  const clean = sorted.filter(isClean);
  const packed = results.filter((each) => isPacked(each, keepsUnread));
  const isAllClean = clean.length === results.length;

  const stateOf = (scanned: Scanned): keyof Language['states'] => {
    if (saved.has(scanned)) return 'done';
    if (scanned.refusal) return 'refused';
    if (scanned.isSystem) return 'dropped';
    return isPacked(scanned, keepsUnread) ? 'ready' : 'unread';
  };
  const saveFolder = (): Promise<void> =>
    save({
      from: results,
      gives: packed,
      packed: packed.length,
      make: async () => [await packFolder(results, search, keepsUnread, language), language.zipFile],
    });
  const saveOne = (scanned: Scanned): Promise<void> =>
    save({
      from: [scanned],
      gives: [scanned],
      make: async () => {
        const [path = ''] = await maskedPaths([scanned], search);
        const name = language.maskedPrefix + path.slice(path.lastIndexOf('/') + 1);
        return [await new Response(scanned.copy!.stream()).blob(), name];
      },
    });
  const saveInventory = (): Promise<void> => {
    const toRow = (each: Scanned): string => inventoryRow(each.line, wording, whyUnsearched(each, language));
    return save({
      from: results,
      gives: [],
      make: async () => [
        await csvOf(csvHeader(wording.inventoryHeaders), sorted, toRow),
        language.inventoryFile,
      ],
    });
  };

  return (
    <>
      {!isAllClean && (
        <div className="actions">
          {packed.length > 0 && (
            <button className="primary" disabled={status === 'working'} onClick={() => void saveFolder()}>
              {language.downloadZip(packed.length)}
            </button>
          )}
          <button onClick={() => void saveInventory()}>{language.downloadInventory}</button>
        </div>
      )}
      {results.some((each) => isPacked(each, true) && !isPacked(each, false)) && (
        <Checkbox label={language.keepUnread} isOn={keepsUnread} onChange={setKeepsUnread} />
      )}
      <div role="status">
        {status === 'working' && <p className="note">{language.packing}</p>}
        {typeof status === 'object' && 'changed' in status && (
          <p className="warning" ref={scrollTo}>
            {whyNotDownloaded(status.changed, language)}
          </p>
        )}
        {typeof status === 'object' && 'packed' in status && (
          <p className="note">
            {language.packed(
              status.packed,
              results.filter(({ isSystem }) => !isSystem).length - status.packed,
            )}
          </p>
        )}
      </div>
      <UnreadFiles results={sorted} keepsUnread={keepsUnread} language={language} />
      {found.length > 0 && (
        <section id="found">
          <h2>{language.withNumbers}</h2>
          <Paged items={found} language={language}>
            {(shown) =>
              shown.map((each) => (
                <FoundFile
                  key={each.name}
                  scanned={each}
                  state={stateOf(each)}
                  onSave={() => void saveOne(each)}
                  language={language}
                />
              ))
            }
          </Paged>
        </section>
      )}
      {clean.length > 0 && (
        <details id="clean">
          <summary>
            <span className="name">{language.clean}</span>
            <span className="badge">{clean.length}</span>
          </summary>
          <Paged items={clean} language={language}>
            {(shown) => (
              <ul>
                {shown.map((each) => (
                  <li key={each.name}>
                    {printable(each.line.file)}
                    <WhatStays scanned={each} language={language} />
                  </li>
                ))}
              </ul>
            )}
          </Paged>
        </details>
      )}
    </>
  );
}
