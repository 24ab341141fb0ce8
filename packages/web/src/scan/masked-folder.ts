import type { FolderRecord } from '@taiwan-id/files/node';
import { conceal, csvHeader, folderRow } from '@taiwan-id/reports';
import { downloadZip } from 'client-zip';
import { UniqueNames } from '../../../files/src/formats/unique-names.js';
import { WorkerClient } from '../engine/engine.js';
import type { Search } from '../engine/jobs.js';
import type { Language } from '../words/language.js';
import { isPacked, whyUnmasked, whyUnsearched, type Scanned } from './scanned.js';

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

/** What `redactFolder` would say of the file. `copy` is its path in the zip, if it is there. */
function recordOf(scanned: Scanned, copy: string | undefined): FolderRecord {
  const { line, inName = 0, isSystem, hasUnread, warnings = [], redrawn = [] } = scanned;
  const { file, skipped, doubtful, pictures, smallPictures, picturesRead } = line;
  if (isSystem) return { type: 'passed-over', file, systemFile: true };
  if (copy === undefined) return { type: 'left-out', file, unread: skipped };
  const numbers = line.numbers - inName;
  return {
    type: numbers > 0 ? 'masked' : 'copied',
    file,
    copy,
    numbers,
    pictures,
    smallPictures,
    picturesRead,
    warnings,
    lookAlikes: Math.max(line.lookAlikes - line.mistyped, 0),
    ...(doubtful && { doubtful }),
    // What the original had unread may have been a Thumbs.db, which its copy has dropped.
    unread: hasUnread ? skipped : [],
    redrawnInside: redrawn,
  };
}

/** A zip of all that can be published, with the record of every file. */
export async function packFolder(
  results: readonly Scanned[],
  search: Search,
  keepsUnread: boolean,
  language: Language,
): Promise<Blob> {
  const { wording } = language;
  const paths = await maskedPaths(results, search);
  const entries: { name: string; input: Blob | string; lastModified?: Date }[] = [];
  const rows = results.map((each, index) => {
    const name = isPacked(each, keepsUnread) ? paths[index] : undefined;
    if (name !== undefined)
      entries.push({ name, input: each.copy!, lastModified: new Date(each.file!.lastModified) });
    const failure = whyUnmasked(each, language) ?? whyUnsearched(each, language);
    // A refusal may name an entry or a sheet, in which the engine masks less than the page does.
    return conceal(folderRow(recordOf(each, name), wording, failure), search.mistyped);
  });
  const name = new UniqueNames(paths).take(language.recordFile);
  return downloadZip([...entries, { name, input: csvHeader(wording.folder.headers) + rows.join('') }]).blob();
}
