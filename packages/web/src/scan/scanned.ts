// What is known of one file, and what follows from that.
import type { Warning } from '@taiwan-id/files';
import { causesOf, FileTally, groupOf, UNREAD_GROUPS, type UnreadGroup } from '@taiwan-id/reports';
import type { WorkerClient } from '../engine/engine.js';
import type { JobFailure, Jobs, RedrawnPdf, Search, Update } from '../engine/jobs.js';
import { describeFailure } from '../words/failure.js';
import type { Language } from '../words/language.js';
import { hasChanged } from './file-changes.js';
import type { Listed, SetAside } from './file-list.js';

export interface Scanned extends Listed, Readonly<Omit<Jobs['scan']['result'], 'needsCopy'>> {
  /** Why it could not be searched. */
  readonly failure?: JobFailure | SetAside;
  /** With every number that was found masked: the file itself, if it needed no change. */
  readonly copy?: Blob;
  /** Some of that copy could not be read. */
  readonly hasUnread?: boolean;
  /** Why there is no copy of a file that was searched. */
  readonly refusal?: JobFailure;
  readonly warnings?: readonly Warning['code'][];
  readonly redrawn?: readonly RedrawnPdf[];
}

export function unsearched(picked: Listed, failure: JobFailure | SetAside, search: Search): Scanned {
  return { ...picked, line: new FileTally(picked.name, search.mistyped).line(), matches: [], failure };
}

/** It is masked at once, since only trying shows whether it can be. */
export async function examine(
  picked: Listed,
  search: Search,
  engine: WorkerClient,
  onProgress: (update: Update) => void,
): Promise<Scanned> {
  const { file, name } = picked;
  if (!file) return unsearched(picked, { code: 'unreadable' }, search);
  if (await hasChanged(file)) return unsearched(picked, 'changed', search);
  const found = await engine.run('scan', { name, search }, file, (update) => {
    onProgress({ ...update, ...(update.share && { share: update.share / 2 }) });
  });
  if ('failure' in found) return unsearched(picked, found.failure, search);
  const { needsCopy, ...result } = found.result;
  if (result.isSystem) return { ...picked, ...result };
  if (!needsCopy) return { ...picked, ...result, copy: file, hasUnread: result.line.skippedCount > 0 };
  const chunks: Blob[] = [];
  const masked = await engine.run('redact', { search }, file, ({ bytes, share }) => {
    if (bytes) chunks.push(new Blob([bytes]));
    if (share) onProgress({ share: 0.5 + share / 2 });
  });
  if ('failure' in masked) return { ...picked, ...result, refusal: masked.failure };
  const { doubtful, ...outcome } = masked.result;
  const warnings = outcome.warnings.filter((code) => code !== 'pictures');
  // A doubtful number that the file has elsewhere as a match is masked with it.
  return {
    ...picked,
    ...result,
    ...outcome,
    line: { ...result.line, doubtful },
    copy: new Blob(chunks),
    warnings,
  };
}

/** OCR misses some numbers, and those stay legible beside the ones that are painted out. */
function isMaskedByOcr({ line, redrawn = [] }: Scanned): boolean {
  return line.picturesRead > 0 && redrawn.length > 0;
}

type LookGroup = UnreadGroup | 'ocr';
export const LOOK_GROUPS: readonly LookGroup[] = ['ocr', ...UNREAD_GROUPS];

/** The most serious cause that a person must look at it for, if there is one. */
export function unreadGroupOf(scanned: Scanned): LookGroup | undefined {
  const { line, failure } = scanned;
  const groups = [
    ...line.skipped.map(groupOf),
    failure && 'other',
    line.pictures > 0 && 'pictures',
    isMaskedByOcr(scanned) && 'ocr',
  ];
  return LOOK_GROUPS.find((group) => groups.includes(group));
}

export function isClean(scanned: Scanned): boolean {
  return scanned.line.numbers === 0 && !unreadGroupOf(scanned);
}

/** Whether it goes in the zip. A document with text does, whatever pictures it has, as in the command's copy. */
export function isPacked({ copy, hasUnread }: Scanned, keepsUnread: boolean): boolean {
  return copy !== undefined && (keepsUnread || !hasUnread);
}

export function whyUnsearched({ file, failure }: Scanned, language: Language): string | undefined {
  if (!file) return language.unopened;
  return typeof failure === 'string'
    ? language.setAside[failure]
    : failure && describeFailure(failure, 'check', language);
}

export function whyUnread(scanned: Scanned, language: Language): string {
  const causes = causesOf(scanned.line, language.wording);
  if (isMaskedByOcr(scanned)) causes.push(language.maskedByOcr);
  return whyUnsearched(scanned, language) ?? causes.join('; ');
}

/** What to do about a file that cannot be masked here. */
export function whyUnmasked({ refusal }: Scanned, language: Language): string | undefined {
  if (refusal && 'misplaced' in refusal)
    return describeFailure(refusal, 'redact', language) + language.useOtherPage;
  if (refusal?.code !== 'left-over') return refusal && describeFailure(refusal, 'redact', language);
  if (refusal.records?.some((record) => record.type === 'match' && record.barcode))
    return language.numberInBarcode + language.wording.removeBarcode;
  if (refusal.records?.some((record) => record.type === 'match' && record.picture))
    return language.numberInPicture;
  return (
    language.notMaskable + (language.wording.redactAdvice[refusal.format ?? 'binary'] ?? language.mendByHand)
  );
}
