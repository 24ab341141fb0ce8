// Identifies an input, searches each item that its format yields, and does the same for every file nested in it.
import type { Paragraph, Place } from './document/paragraph.js';
import { couldShowNumber, PictureTally } from './document/pictures.js';
import { enforce, FileError } from './error.js';
import type {
  BarcodesItem,
  NestedFile,
  Format,
  ContentItem,
  RawItem,
  ReadText,
  PictureItem,
  UnreadItem,
} from './formats/format.js';
import { identify } from './formats/identify.js';
import { readHarmless } from './formats/plain-text.js';
import { hasSystemName } from './formats/system-files.js';
import { timed } from './input/clock.js';
import type { Meter } from './input/meter.js';
import { readPicture } from './input/ocr.js';
import type { PictureReading } from './input/picture-reader.js';
import {
  asEntry,
  CHUNK_BYTES,
  peekTimeoutOf,
  randomAccess,
  sourceFrom,
  type Source,
} from './input/source.js';
import type { FileType, Skipped } from './records.js';
import { searchAtOnce, searchBytes } from './search/bytes.js';
import { contextInBytes, contextInParagraphs, type MatchContext } from './search/context.js';
import { FindingFilter } from './search/finding-filter.js';
import { findInParagraph, isWrittenPlainly } from './search/paragraphs.js';
import type { FoundNumber } from './search/numbers.js';
import type { ToHit } from './search/position.js';
import { forRawBytes, forUnreadFile, type SearchRules } from './search/rules.js';

/** A number or a look-alike, unmasked, and where it is. recorder.ts decides whether it becomes a `Match`. */
export interface Hit extends Place, FoundNumber {
  readonly inside: readonly string[];
  readonly line: number;
  readonly column: number;
  readonly context?: MatchContext | undefined;
  readonly picture?: true;
  readonly barcode?: true;
}

/** Something that could not be read. It becomes a `Skipped` record. */
export interface SkippedPart extends Pick<
  Skipped,
  'format' | 'code' | 'pages' | 'limit' | 'max' | 'cause' | 'iWork'
> {
  /** The error, where it was a limit, the host or a fault of ours that stopped the reading. */
  readonly error?: unknown;
  /** It is in an entry that a copy leaves out. */
  readonly isDropped?: boolean;
  readonly id?: undefined;
  readonly inside: readonly string[];
}

/** For the summary: how many pictures were left unread in a document that has text, or how many OCR read. */
interface PictureCount {
  readonly id?: undefined;
  readonly counts: Readonly<Partial<Record<'pictures' | 'smallPictures' | 'picturesRead', number>>>;
}

/** Only a hit has an `id`. */
export type Finding = Hit | SkippedPart | PictureCount;

/** Where a file is among the archives and documents that hold it. */
export interface Nesting {
  readonly name: string;
  readonly inside: readonly string[];
  readonly depth: number;
  readonly role?: NestedFile['role'];
  readonly shown?: NestedFile['shown'];
  /** The pictures of the innermost document that holds it. */
  readonly tally?: PictureTally | undefined;
}

/** Opening an entry costs about as much as decompressing this many bytes, so a million empty ones are a bomb too. */
const ENTRY_COST_BYTES = 16 * 1024;

export const TOP_LEVEL: Nesting = { name: '', inside: [], depth: 0 };

export function findInName(
  name: string,
  inside: readonly string[],
  rules: SearchRules,
  isFileName = true,
): Hit[] {
  return findInText(
    [{ runs: [{ text: name }], place: { part: 'name' }, line: 1, isFileName }],
    inside,
    rules,
  );
}

function findInText(
  paragraphs: readonly Paragraph[],
  inside: readonly string[],
  rules: SearchRules,
  type?: FileType,
): Hit[] {
  const hits: Hit[] = [];
  for (const [index, paragraph] of paragraphs.entries()) {
    for (const found of findInParagraph(paragraph, rules)) {
      const { id, isLookAlike, doubt, line, column, part, hidden } = found;
      const isRepeat = isWrittenPlainly(found, rules);
      // The search of the file as plain text has found it, but could not see its label.
      if (isRepeat && !doubt?.clue) continue;
      const { page, sheet } = paragraph.place;
      const isDuplicate = isRepeat || paragraph.place.isDuplicate;
      const context = needsContext(found, rules)
        ? contextInParagraphs(paragraphs, index, found, type === 'pdf')
        : undefined;
      hits.push({
        id,
        isLookAlike,
        doubt,
        inside,
        page,
        sheet,
        part,
        hidden,
        isDuplicate,
        line,
        column,
        context,
      });
    }
  }
  return hits;
}

function needsContext({ doubt }: FoundNumber, { context }: SearchRules): boolean {
  return context && doubt?.isValid !== false;
}

/** Batches of findings. What is wrong with the file's content is a finding too, and not an error. */
export async function* findInSource(
  given: Source,
  rules: SearchRules,
  outer: Nesting,
): AsyncGenerator<Finding[]> {
  const source = asEntry(given);
  const { inside } = outer;
  const { meter } = source;
  let format: Format | undefined;
  let tally: PictureTally | undefined;
  let filter: FindingFilter<Finding> | undefined;
  let nesting = outer;
  let isFullyRead = true;
  const filtered = (all: Finding[]): Finding[] => {
    const findings = format?.iWork ? all.filter((each) => !('code' in each) || 'error' in each) : all;
    return filter?.pass(findings) ?? findings;
  };

  let failure: SkippedPart | undefined;
  try {
    if (nesting.depth > 0) meter.countUnpacked(ENTRY_COST_BYTES);
    enforce(meter.limits, 'depth', nesting.depth);
    const identified = await identify(
      source,
      isPart(nesting) ? undefined : rules.encoding,
      peekTimeoutOf(source),
    );
    format = identified.format;
    // A document with an embedded file is not a mere scan, even if all that it shows is that file's preview.
    if (outer.tally && (format.isDocument ?? (!isPart(outer) && format.type !== 'binary')))
      outer.tally.hasText = true;
    if (format.isDocument) nesting = { ...outer, tally: (tally = new PictureTally()) };
    // A part's numbers are judged with its document's.
    if (format.isDocument || !isPart(outer))
      filter = new FindingFilter(format.isDocument ?? false, source, rules);
    if (format.keepsStaleText) await randomAccess(source);
    // A reader that cannot be loaded is no fault of the file's.
    const read = await readerOf(format, nesting).catch((error: unknown) => meter.failInput(error));
    const items = read?.(source, identified.head) ?? [UNSUPPORTED];
    for await (const item of (format.isDocument && !format.isSequence) || format.isTimed
      ? timed(items, meter, { seconds: meter.limits.seconds, format: format.type })
      : items) {
      isFullyRead &&= item.type !== 'unread' && item.type !== 'over-limit';
      for await (const findings of findInItem(item, format.type, rules, nesting, meter))
        yield filtered(findings);
    }
  } catch (error) {
    failure = skippedPartOf(error, meter, format?.type ?? 'archive', inside);
  }

  // The scan before a copy can then stop, and spare a huge file the search of its raw bytes.
  const early = rules.keepsDuplicates && failure?.limit ? failure : undefined;
  if (early) yield [early];
  if (format?.keepsStaleText && source.random) {
    const raw: ContentItem = {
      type: 'raw',
      content: sourceFrom(source.random, meter),
      isText: format.type === 'mail',
    };
    for await (const findings of findInItem(raw, format.type, rules, nesting, meter))
      yield filtered(findings);
  }
  const held = filter?.end() ?? [];
  if (held.length > 0) yield held;
  if (format && tally) {
    const { isOnlyPictures, counts } = tally;
    if (isOnlyPictures && isFullyRead) failure ??= { inside, format: format.type, code: 'no-text' };
    else if (counts.pictures + counts.smallPictures > 0) yield [{ counts }];
  }
  if (format?.iWork) failure ??= { inside, format: format.type, code: 'unsupported', iWork: true };
  if (failure && !early) yield [failure];
}

const UNSUPPORTED: UnreadItem = { type: 'unread', code: 'unsupported' };

function isPart({ role }: Pick<Nesting, 'role'>): boolean {
  return role === 'part' || role === 'harmless';
}

async function readerOf(format: Format, nesting: Nesting): Promise<ReadText | undefined> {
  if (nesting.role === 'harmless' && format.type === 'binary') return readHarmless;
  return ((isPart(nesting) && format.asPart) || format.text)?.();
}

function skippedPartOf(error: unknown, meter: Meter, type: FileType, inside: readonly string[]): SkippedPart {
  meter.throwIfInterrupted();
  if (!(error instanceof FileError))
    return { inside, format: type, code: 'unsupported', cause: 'bug', error };
  const { code, limit, max = 0, format = type, cause } = error;
  if (limit) return { inside, format, code: 'over-limit', limit, max, error };
  if (cause === 'no-webassembly') return { inside, format, code: 'unsupported', cause, error };
  return { inside, format, code: code === 'password' || code === 'unsupported' ? code : 'damaged' };
}

export function findInItem(
  item: ContentItem,
  type: FileType,
  rules: SearchRules,
  nesting: Nesting,
  meter: Meter,
): AsyncIterable<Finding[]> | Finding[][] {
  const { inside } = nesting;
  switch (item.type) {
    case 'paragraphs':
      if (nesting.tally) nesting.tally.hasText ||= item.hasText;
      return [findInText(item.paragraphs, inside, rules, type)];
    case 'bytes': {
      if (isPart(nesting) && type === 'binary')
        return findInRaw({ content: item.source }, rules, inside, meter);
      const own = type === 'binary' ? forUnreadFile(rules) : rules;
      return searchBytes(
        item.source,
        item.encoding,
        own,
        hitInBytes(own, inside, { part: item.part }),
        item.onChunk,
      );
    }
    case 'raw':
      return findInRaw({ isBigEndian: type === 'pdf', ...item }, rules, inside, meter);
    case 'entry':
      return findInEntry(item, rules, nesting);
    case 'picture':
      return findInPicture({ ...item, shown: item.shown ?? nesting.shown }, rules, nesting, meter);
    case 'barcodes':
      return findInBarcodes(item, rules, inside, meter);
    case 'over-limit':
      return [[skippedPartOf(item.error, meter, type, inside)]];
    case 'unread': {
      const { code, pages, format = type } = item;
      // A thumbnail is to be dropped, however small.
      const icon = rules.isInFolder && !hasSystemName(nesting.name) && item.asIcon?.();
      // A barcode needs fewer pixels than digits do.
      if (icon)
        return typeof WebAssembly === 'undefined'
          ? []
          : findInBarcodes({ content: icon }, rules, inside, meter);
      return [[{ inside, format, code, ...(pages && { pages }) }]];
    }
  }
}

export function hitInBytes(
  rules: SearchRules,
  inside: readonly string[],
  { part, isDuplicate, mayBePiece }: Pick<Hit, 'part' | 'isDuplicate' | 'mayBePiece'> = {},
  linesBefore = 0,
): ToHit<Hit> {
  return (found, line, column, bytes) => {
    const { id, isLookAlike, doubt } = found;
    const context = needsContext(found, rules) ? contextInBytes(bytes, found, rules) : undefined;
    return {
      id,
      isLookAlike,
      doubt,
      inside,
      part,
      isDuplicate,
      mayBePiece,
      line: line + linesBefore,
      column,
      context,
    };
  };
}

function findInRaw(
  { content, part = 'other', linesBefore, ...raw }: Omit<RawItem, 'type'>,
  given: SearchRules,
  inside: readonly string[],
  meter: Meter,
): AsyncIterable<Hit[]> | Hit[][] {
  const rules = forRawBytes(given, raw);
  const toHit = hitInBytes(
    rules,
    inside,
    { part, isDuplicate: true, mayBePiece: raw.hasPieces },
    linesBefore,
  );
  if ('reader' in content) return searchBytes(content, undefined, rules, toHit);
  if (content.length > CHUNK_BYTES) return searchBytes(sourceFrom(content, meter), undefined, rules, toHit);
  const hits = searchAtOnce(content, rules, toHit);
  return hits.length > 0 ? [hits] : [];
}

/** A picture that is not read is counted in its document's tally or, if it is a file of its own, is a skipped part. */
async function* findInPicture(
  picture: PictureItem,
  rules: SearchRules,
  nesting: Nesting,
  meter: Meter,
): AsyncGenerator<Finding[]> {
  const { content, isFile, pageText = [] } = picture;
  const { inside, tally } = nesting;
  if (!content || !couldShowNumber(picture)) {
    tally?.add(picture);
    return;
  }
  const { paragraphsOf } = await import('./document/picture-text.js');
  const reported = new Set(findInText(pageText, inside, { ...rules, context: false }).map(({ id }) => id));
  let refusal: Extract<PictureReading, { refusal: string }>['refusal'] | undefined;
  const unread: number[] = [];
  let pages = 1;
  for (let page = 1; page <= pages; page++) {
    const reading = await readPicture(meter, content, { page });
    pages = reading.pages ?? page;
    if ('refusal' in reading) {
      refusal ??= reading.refusal;
      unread.push(page);
      continue;
    }
    if (tally) tally.hasText = true;
    const hits = findInText(
      paragraphsOf(reading.lines, { page: pages > 1 ? page : picture.page }),
      inside,
      rules,
    );
    yield hits.filter(({ id }) => !reported.has(id)).map((hit) => ({ ...hit, picture: true as const }));
    yield [{ counts: { picturesRead: 1 } }];
  }
  if (!refusal) return;
  const why =
    refusal === 'too-many-pixels'
      ? ({ code: 'over-limit', limit: 'pixels', max: meter.limits.pixels } as const)
      : { code: refusal };
  if (isFile) yield [{ inside, format: 'binary', ...why, ...(pages > 1 && { pages: unread }) }];
  else tally?.add(picture);
}

async function* findInBarcodes(
  { content, page }: Omit<BarcodesItem, 'type'>,
  rules: SearchRules,
  inside: readonly string[],
  meter: Meter,
): AsyncGenerator<Hit[]> {
  const { barcodesIn, paragraphsIn } = await import('./document/barcodes.js');
  for await (const { barcodes, page: own = page } of barcodesIn(content, meter)) {
    yield barcodes.flatMap((barcode, index) => {
      const hits = paragraphsIn(barcode, { page: own }, index + 1).map((each) =>
        findInText([each], inside, rules),
      );
      const best =
        hits.find((each) => each.some(({ isLookAlike, doubt }) => !isLookAlike && !doubt)) ?? hits[0]!;
      return best.map((hit) => ({ ...hit, picture: true as const, barcode: true as const }));
    });
  }
}

async function* findInEntry(
  { name, source, role, shown, isDropped }: NestedFile,
  rules: SearchRules,
  outer: Nesting,
): AsyncGenerator<Finding[]> {
  const isUnnamed = role === 'wrapped' || role === 'stray';
  const inside = isUnnamed ? outer.inside : [...outer.inside, name];
  // A document may name its parts by their hashes.
  if (!(isUnnamed && outer.name.includes(name))) yield findInName(name, inside, rules, !isPart({ role }));
  const nesting: Nesting = {
    name: isUnnamed ? outer.name : name,
    inside,
    depth: outer.depth + 1,
    role: isUnnamed ? outer.role : role,
    shown: isUnnamed ? outer.shown : shown,
    tally: outer.tally,
  };
  if (!source) return;
  for await (const findings of findInSource(source, rules, nesting))
    yield isDropped ? findings.map((each) => ('code' in each ? { ...each, isDropped } : each)) : findings;
}
