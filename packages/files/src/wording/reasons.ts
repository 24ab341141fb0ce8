import type { FileError } from '../error.js';
import type { Limits } from '../limits.js';
import type { Column, Encoding, Match, NumberKind, Problem, Skipped } from '../records.js';
import type { FaultWording } from './wording.js';

const MIB = 1024 * 1024;
const MOST_PLACES = 3;
const ENCODING_NAMES: Partial<Record<Encoding, string>> = { gbk: 'GBK', shift_jis: 'Shift JIS' };

export function tableName({ file, sheet }: Pick<Column, 'file' | 'sheet'>): string {
  return sheet === undefined ? file : `${file}[${sheet}]`;
}

/** One sentence on what is wrong with a cell. `countBy` is how it places the cell that a duplicate repeats. */
export function reasonOf(
  problem: Problem,
  kind: NumberKind,
  wording: FaultWording,
  countBy: 'row' | 'line' = 'row',
): string {
  const { code, issue, suggestion = '', first } = problem;
  if (problem.placeholder) return wording.placeholder;
  if (code === 'unevaluated') return wording.unevaluated;
  if (issue)
    return suggestion
      ? wording.droppedZeros(suggestion)
      : wording.locale.formatIssue(issue, problem.kind ?? kind);
  if (code === 'untidy') return wording.untidy(suggestion);
  if (code === 'duplicate')
    return wording.repeated(first && `${tableName(first)}:${first[countBy] ?? first.line}:${first.column}`);
  return code === 'empty' ? wording.emptyCell : wording.locale.formatExclusion({ reason: 'legacy' });
}

/** `a.zip > 名冊.xlsx[原始資料]` */
export function containerName({
  file,
  inside = [],
  sheet,
}: Pick<Match, 'file' | 'inside' | 'sheet'>): string {
  const path = inside.length > 0 ? [file, ...inside].join(' > ') : file;
  return tableName(sheet === undefined ? { file: path } : { file: path, sheet });
}

export function describePart({ part, sheet }: Match, wording: FaultWording): string | undefined {
  return part === 'name' && sheet !== undefined ? wording.sheetName : part && wording.parts[part];
}

export function describePicture({ picture, barcode }: Match, wording: FaultWording): string | undefined {
  return picture && (barcode ? wording.inBarcode : wording.inPicture);
}

/** What sets a match's place apart: `page 2, comment, hidden`. */
function placeNotes(match: Match, wording: FaultWording): string {
  const { page, part, hidden, picture } = match;
  if (!(page ?? part ?? hidden ?? picture)) return '';
  return wording.list(
    [
      page && wording.page(page),
      describePart(match, wording),
      hidden && wording.hidden,
      describePicture(match, wording),
    ].filter((note) => typeof note === 'string'),
  );
}

/** What follows the container's name: `:3:2 (hidden)`. */
export function positionOf(match: Match, wording: FaultWording): string {
  const notes = placeNotes(match, wording);
  return `:${match.line}:${match.column}${notes && ` (${notes})`}`;
}

export function skipCause(skipped: Skipped, wording: FaultWording): string {
  const { code, format, pages, cause } = skipped;
  if (cause) return wording.causes[cause];
  if (skipped.iWork) return wording.iWork;
  if (code === 'over-limit') return describeLimit(skipped, wording);
  if (code === 'no-text') return wording.onlyPictures(pages && listPages(pages, wording));
  if (pages) return wording.undecodedPages(listPages(pages, wording));
  if (code === 'unsupported' && format === 'pdf') return wording.undecodedStream;
  return code === 'unsupported' ? wording.fileTypes[format] : wording.unread[code];
}

/** 1, 2, 3 and 7 as `1-3, 7`. */
export function listPages(pages: readonly number[], wording: FaultWording): string {
  const ranges: [first: number, last: number][] = [];
  for (const page of pages) {
    const open = ranges.at(-1);
    if (open?.[1] === page - 1) open[1] = page;
    else ranges.push([page, page]);
  }
  return wording.list(ranges.map(([first, last]) => (first === last ? String(first) : `${first}-${last}`)));
}

function describeLimit(
  { limit = 'inputBytes', max = 0, line = 1 }: Pick<FileError, 'limit' | 'max' | 'line'>,
  wording: FaultWording,
): string {
  return wording.overLimit[limit](withUnit(limit, max), line) + (wording.raiseLimit?.(limit) ?? '');
}

function withUnit(limit: keyof Limits, max: number): string {
  return limit.endsWith('Bytes')
    ? max % MIB === 0
      ? `${max / MIB} MiB`
      : `${max.toLocaleString('en')} B`
    : max.toLocaleString('en');
}

type Fault = Omit<FileError, Exclude<keyof Error, 'cause'>>;

/** Why a file could not be checked or redacted. */
export function causeOf(error: Fault, work: 'check' | 'redact', wording: FaultWording): string {
  // An entry whose pages could not be masked is left as it was, and those say more than its numbers do.
  const own = error.pages ? ({ ...error, code: 'unsupported', format: 'pdf' } as const) : error;
  const cause = describeFault(own, work, wording);
  return error.inside ? wording.inEntry(error.inside.join(' > '), cause) : cause;
}

/** The first few, and one for each other entry, so that the advice after them is not lost. */
function placesOf(records: readonly (Match | Skipped)[], wording: FaultWording): string[] {
  const entries = records.map(({ inside = [] }) => inside.join());
  const places = records
    .filter((_, at) => at < MOST_PLACES || entries.indexOf(entries[at]!) === at)
    .map(
      (record) =>
        containerName(record) +
        (record.type === 'match' ? positionOf(record, wording) : ` (${skipCause(record, wording)})`),
    );
  return [...new Set(places), ...(places.length < records.length ? ['…'] : [])];
}

function describeFault(error: Fault, work: 'check' | 'redact', wording: FaultWording): string {
  const { records = [] } = error;
  const places = placesOf(records, wording);
  if (error.iWork ?? records.some((record) => 'iWork' in record && !record.inside)) return wording.iWork;
  const advice = wording.redactAdvice[error.format ?? 'binary'] ?? '';
  switch (error.code) {
    case 'unsupported': {
      if (error.cause === 'no-webassembly' || error.cause === 'bug') return wording.causes[error.cause];
      const format = wording.fileTypes[error.format ?? 'binary'];
      if (error.cell)
        return wording.cannotFreeze(`[${error.cell.sheet}]:${error.cell.line}:${error.cell.column}`);
      if (error.preview) return wording.cannotFindPreview + advice;
      if (error.pages && error.misplaced) return wording.misplacedText(listPages(error.pages, wording));
      if (error.pages) return wording.cannotMaskPages(listPages(error.pages, wording)) + advice;
      if (work === 'redact')
        return wording.cannotRedact(format) + (places[0] ? wording.numberAt(places[0]) : '') + advice;
      return error.format === 'zip' ? wording.notAWorkbook : wording.cannotCheck(format);
    }
    case 'password':
      return wording.password;
    case 'damaged':
      return wording.damaged(error.detail ?? '');
    case 'over-limit':
      return describeLimit(error, wording);
    case 'left-over': {
      const matches = records.filter((record) => record.type === 'match');
      return (
        wording.leftOver(wording.list(places)) +
        (matches.some(({ picture }) => !picture) ? advice : '') +
        (matches.some(({ barcode }) => barcode)
          ? wording.removeBarcode
          : matches.some(({ picture }) => picture)
            ? wording.paintOut
            : '')
      );
    }
    case 'nothing-to-check':
      return wording.nothingToCheck;
    case 'no-such-sheet':
      return wording.noSuchSheet(error.wanted ?? '', error.sheets?.join(', ') ?? '');
    case 'no-such-column':
      return wording.noSuchColumn(error.wanted ?? '');
    case 'no-column':
      return wording.noColumnFound();
    case 'unencodable':
      return wording.unencodable(ENCODING_NAMES[error.encoding ?? 'big5'] ?? 'Big5', wording.replacement);
    case 'late-encoding':
      return wording.big5CameLate(wording.replacement);
    case 'not-text':
      return wording.notText;
    case 'is-output':
      return wording.isOutput;
    case 'cannot-write': {
      // The system's own message would show a server's paths.
      const { code = '' } = Object(error.cause) as { code?: string };
      const known: Partial<Record<string, string>> = wording.systemErrors;
      return wording.cannotWrite(undefined, known[code] ?? code);
    }
  }
}
