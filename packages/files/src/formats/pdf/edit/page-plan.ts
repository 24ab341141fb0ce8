// The characters to remove from a page, as PDFium reads it.
import { charEditsOf, type Redaction, type CharEdit } from '../../../document/redactions.js';
import { addLines } from '../../../document/layout.js';
import { Paragraphs } from '../../../document/paragraph.js';
import type { TableRedactions } from '../../table-redactions.js';
import type { AnnotationWord } from '../annotations.js';
import type { PageWord } from '../words.js';
import { numberOf, type PageNumber } from './numbers.js';

/** In ems: how far from a character its glyph may be repeated, as a shadow. */
const REACH = 0.95;
/** In points. */
const BAND_HEIGHT = 4;

/** A character, at its origin on the page. `text` is its replacement. */
export interface CharToRemove {
  readonly x: number;
  readonly y: number;
  /** Of its font. */
  readonly size: number;
  readonly char: string;
  readonly text: string;
}

/** Indexed by horizontal bands of the page, since every glyph is looked up. */
export class CharsToRemove {
  readonly all: CharToRemove[] = [];
  private readonly bands = new Map<number, CharToRemove[]>();

  add(character: CharToRemove): void {
    this.all.push(character);
    const near = Math.min(character.size * REACH, BAND_HEIGHT * 32);
    for (
      let band = Math.floor((character.y - near) / BAND_HEIGHT);
      band * BAND_HEIGHT <= character.y + near;
      band++
    )
      if (!this.bands.get(band)?.push(character)) this.bands.set(band, [character]);
  }

  near(x: number, y: number): CharToRemove[] | undefined {
    const found = this.bands
      .get(Math.floor(y / BAND_HEIGHT))
      ?.filter((each) => (each.x - x) ** 2 + (each.y - y) ** 2 <= (each.size * REACH) ** 2);
    return found?.length ? found : undefined;
  }
}

export interface PagePlan {
  readonly toRemove: CharsToRemove;
  readonly numbers: PageNumber[];
  /** For a number that is spread over annotations: by annotation's index, and then by character's, the new text. */
  readonly annotations: Map<number, Map<number, string>>;
  /** The characters that must stay. */
  readonly charactersToKeep: string;
}

export function planPage(
  words: readonly PageWord[],
  added: readonly AnnotationWord[],
  tables: TableRedactions,
): PagePlan {
  const paragraphs = Paragraphs.forEditing();
  addLines([...words, ...added], {}, paragraphs);
  const toRemove = new CharsToRemove();
  const annotations = new Map<number, Map<number, string>>();
  const numbers = new Map<string, PageNumber>();
  for (const found of [...paragraphs.take().paragraphs.flatMap(tables.add), ...tables.end()]) {
    if (isInOneAnnotation(found)) continue;
    // The gaps between words are no glyphs, and can take none of a replacement.
    const redaction = { ...found, spans: found.spans.filter(({ run }) => 'angle' in run) };
    const edits = charEditsOf(redaction);
    const number = placeOf(redaction, edits);
    if (number) numbers.set(String(number.origins), number);
    for (const { run, at, text } of edits) {
      const { glyphs, size, annotation } = run as Partial<PageWord & AnnotationWord>;
      if (annotation !== undefined) {
        const before = added
          .slice(0, added.indexOf(run as AnnotationWord))
          .filter((each) => each.annotation === annotation);
        const index = [...before.map((each) => each.text), run.text.slice(0, at)]
          .join('')
          .replace(/\s/g, '').length;
        annotations.set(
          annotation,
          (annotations.get(annotation) ?? new Map<number, string>()).set(index, text),
        );
      } else if (glyphs) toRemove.add({ ...glyphs[at]!, size: size!, text });
    }
  }
  const charactersToKeep = words.map((word) => charactersToStay(word, toRemove)).join('');
  return { toRemove, numbers: [...numbers.values()], annotations, charactersToKeep };
}

/** `undefined` if the page's own content has none of its hidden digits. */
function placeOf({ id, spans, replacement }: Redaction, edits: readonly CharEdit[]): PageNumber | undefined {
  const characters = spans.flatMap(({ run, from, to }) => {
    const word = run as PageWord;
    return Array.from({ length: word.glyphs && !word.part ? to - from : 0 }, (_, index) => ({
      word,
      at: from + index,
      text: edits.find((edit) => edit.run === run && edit.at === from + index)?.text,
    }));
  });
  return characters.some(({ text }) => text !== undefined)
    ? numberOf(id, characters, replacement !== undefined)
    : undefined;
}

/** Such a number is masked in the annotation's own strings and appearance. */
function isInOneAnnotation({ spans }: Redaction): boolean {
  const owners = new Set(
    spans.flatMap(({ run }) => ('angle' in run ? [(run as Partial<AnnotationWord>).annotation] : [])),
  );
  return owners.size === 1 && !owners.has(undefined);
}

function charactersToStay({ text, glyphs = [] }: PageWord, toRemove: CharsToRemove): string {
  if (toRemove.all.length === 0) return text;
  return text.replace(/[^]/g, (char, at: number) =>
    toRemove.near(glyphs[at]!.x, glyphs[at]!.y)?.some((character) => character.char === char) ? '' : char,
  );
}
