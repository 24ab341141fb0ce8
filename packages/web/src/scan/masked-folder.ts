import { conceal, csvHeader, csvRow } from '@taiwan-id/reports';
import { downloadZip } from 'client-zip';
import { UniqueNames } from '../../../files/src/formats/unique-names.js';
import { WorkerClient } from '../engine/engine.js';
import type { Search } from '../engine/jobs.js';
import type { Language } from '../words/language.js';
import { isPacked, whyUnmasked, whyUnread, type Scanned } from './scanned.js';

/** The files' paths with their numbers masked, and no two the same. */
export async function maskedPaths(results: readonly Scanned[], search: Search): Promise<string[]> {
  const controller = new AbortController();
  const paths = results.map(({ name }) => name);
  const outcome = await new WorkerClient(controller.signal).run(
    'maskPaths',
    { paths, search },
    new File([], ''),
  );
  controller.abort();
  if ('failure' in outcome) throw new Error(outcome.failure.code);
  return outcome.result;
}

/** A zip of all that can be published, with a list of the rest. */
export async function packFolder(
  results: readonly Scanned[],
  search: Search,
  keepsUnread: boolean,
  language: Language,
): Promise<Blob> {
  const paths = await maskedPaths(results, search);
  const entries: { name: string; input: Blob | string; lastModified?: Date }[] = [];
  const rows: string[] = [];
  results.forEach((each, index) => {
    if (each.isSystem) return;
    const name = paths[index]!;
    const isIn = isPacked(each, keepsUnread);
    if (isIn) entries.push({ name, input: each.copy!, lastModified: new Date(each.file!.lastModified) });
    // What the original had unread may have been a Thumbs.db, which its copy has dropped.
    const line = isIn && !each.hasUnread ? { ...each.line, skipped: [], skippedCount: 0 } : each.line;
    const causes = [whyUnmasked(each, language), whyUnread({ ...each, line }, language)].filter(Boolean);
    // A refusal may name an entry or a sheet, in which the engine masks less than the page does.
    const why = conceal(causes.join('; '), search.mistyped);
    if (why) rows.push(csvRow([name, isIn ? language.keptUnread : language.leftOut, why]));
  });
  if (rows.length > 0) {
    const name = new UniqueNames(paths).take(language.leftOutFile);
    entries.push({ name, input: csvHeader(language.leftOutHeaders) + rows.join('') });
  }
  return downloadZip(entries).blob();
}
