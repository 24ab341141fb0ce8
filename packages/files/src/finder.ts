// Follows one input through every format inside it.
import type { PersonalId } from '@taiwan-id/core';
import { RESIDUE, type Paragraph, type Place } from './document/paragraph.js';
import { enforce } from './error.js';
import type { Entry, Format, Piece, Unread } from './formats/format.js';
import { identify } from './formats/identify.js';
import { asFileError } from './input/blame.js';
import { Clock } from './input/clock.js';
import { patienceOf, randomAccess, sourceFrom, type Source } from './input/source.js';
import type { FileType, Skipped } from './records.js';
import { searchBytes } from './search/bytes.js';
import { Copies } from './search/copies.js';
import { findInParagraph } from './search/paragraphs.js';
import type { Rules } from './search/rules.js';

export interface Hit extends Place {
  readonly id: PersonalId;
  readonly inside: readonly string[];
  readonly line: number;
  readonly column: number;
}

export interface Gap extends Pick<Skipped, 'format' | 'code' | 'pages' | 'limit' | 'max'> {
  readonly id?: undefined;
  readonly inside: readonly string[];
}

export type Finding = Hit | Gap;

/** How an input was reached. */
interface Trail {
  readonly name: string;
  readonly inside: readonly string[];
  readonly depth: number;
  readonly role?: Entry['role'];
}

/** Opening an entry costs about as much as unpacking this does, so a million empty ones are a bomb too. */
const ENTRY_COST_BYTES = 16 * 1024;

export function findInName(name: string, inside: readonly string[], rules: Rules): Hit[] {
  return findInText([{ runs: [{ text: name }], place: { part: 'name' }, line: 1 }], inside, rules);
}

function findInText(paragraphs: readonly Paragraph[], inside: readonly string[], rules: Rules): Hit[] {
  return paragraphs.flatMap((paragraph) =>
    findInParagraph(paragraph, rules).map(({ id, line, column, part, hidden }) => {
      const { page, sheet, isCopy } = paragraph.place;
      return { id, inside, page, sheet, part, hidden, isCopy, line, column };
    }),
  );
}

/** Batches of findings. What is wrong with the file's content is a finding too, and not an error. */
export async function* findInSource(source: Source, rules: Rules, trail: Trail): AsyncGenerator<Finding[]> {
  const { inside } = trail;
  const { meter } = source;
  const { buffered } = meter;
  let format: Format | undefined;
  let copies: Copies<Hit> | undefined;
  const sift = (findings: Finding[]): Finding[] =>
    copies ? findings.filter((each) => !each.id || copies?.admit(each)) : findings;

  let failure: Gap | undefined;
  try {
    if (trail.depth > 0) meter.countUnpacked(ENTRY_COST_BYTES);
    enforce(meter.limits, 'depth', trail.depth);
    const identified = await identify(
      source,
      trail.role === 'part' ? undefined : rules.encoding,
      patienceOf(source),
    );
    format = identified.format;
    if (format.isDocument) copies = new Copies();
    if (format.keepsStaleText) await randomAccess(source);
    // A reader that cannot be loaded is no fault of the file's.
    const read = await Promise.resolve(format.text?.()).catch((error: unknown) => meter.failInput(error));
    const pieces = read?.(source, identified.head) ?? [UNSUPPORTED];
    for await (const piece of format.isDocument ? new Clock(meter.limits).watch(pieces) : pieces) {
      for await (const findings of findInPiece(piece, format.type, rules, trail)) yield sift(findings);
    }
  } catch (error) {
    failure = gapOf(error, source, format?.type ?? 'archive', inside);
  }

  if (format?.keepsStaleText && source.random) {
    const raw: Piece = { type: 'bytes', source: sourceFrom(source.random, meter), place: RESIDUE };
    for await (const findings of findInPiece(raw, format.type, rules, trail)) yield sift(findings);
  }
  if (copies) yield copies.unmatched();
  if (failure) yield [failure];
  meter.buffered = buffered;
}

const UNSUPPORTED: Unread = { type: 'unread', code: 'unsupported' };

function gapOf(error: unknown, source: Source, type: FileType, inside: readonly string[]): Gap {
  const fault = asFileError(error, source);
  const { code, limit, max = 0, format = type } = fault;
  if (limit) return { inside, format, code: 'over-limit', limit, max };
  return { inside, format, code: code === 'password' || code === 'unsupported' ? code : 'damaged' };
}

function findInPiece(
  piece: Piece,
  type: FileType,
  rules: Rules,
  trail: Trail,
): AsyncIterable<Finding[]> | Finding[][] {
  const { inside } = trail;
  switch (piece.type) {
    case 'paragraphs':
      return [findInText(piece.paragraphs, inside, rules)];
    case 'bytes': {
      // Such as the drawn preview of an embedded file.
      const place = trail.role === 'part' && type === 'binary' ? RESIDUE : piece.place;
      // Spaced shapes would be found among a format's own operators and coordinates.
      return searchBytes(
        piece.source,
        piece.encoding,
        place?.isCopy ? { ...rules, spaced: false, isRaw: true } : rules,
        (id, line, column) => ({ ...place, id, inside, line, column }),
      );
    }
    case 'entry':
      return findInEntry(piece, rules, trail);
    case 'unread': {
      const { code, pages, format = type } = piece;
      // A document's pictures, fonts and printer settings are not files that someone put there.
      if (trail.role === 'part' && format === 'binary') return [];
      return [[{ inside, format, code, ...(pages && { pages }) }]];
    }
  }
}

async function* findInEntry(
  { name, source, role }: Entry,
  rules: Rules,
  outer: Trail,
): AsyncGenerator<Finding[]> {
  const isWrapped = role === 'wrapped';
  const inside = isWrapped ? outer.inside : [...outer.inside, name];
  if (!(isWrapped && outer.name.includes(name))) yield findInName(name, inside, rules);
  const trail = {
    name: isWrapped ? outer.name : name,
    inside,
    depth: outer.depth + 1,
    role: isWrapped ? outer.role : role,
  };
  if (source) yield* findInSource(source, rules, trail);
}
