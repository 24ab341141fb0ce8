// The numbers in a PDF's strings and names: fields, notes, bookmarks, links, properties and tags.
import { applyTextEdits } from '../../../document/redactions.js';
import { DIGIT } from '../../../document/paragraph.js';
import { escapeText } from '../../../xml/edits.js';
import { textEditsIn, type Masker } from '../../format.js';
import { ReplacementFormatter, type TextUse } from '../../replacement-formatter.js';
import type { Objects } from '../objects/objects.js';
import {
  PdfString,
  NewStream,
  stringOf,
  decodeTextString,
  type Dictionary,
  type PdfValue,
} from '../objects/syntax.js';
import { isDroppedEntry } from './dropped.js';

/** Fields, destinations, files and scripts are found by these, so all that refer to one get the same alias. */
const NAME_KEYS = new Set(['T', 'TM', 'NM', 'Dest', 'D', 'Names', 'Limits', 'Fields', 'F', 'UF', 'JS']);
/** The keys that repeat a text as rich text, whose markup may split its number. */
const RICH_TEXT_KEYS = { Contents: 'RC', V: 'RV' };

export class StringMasker {
  private readonly formatter = new ReplacementFormatter();

  constructor(
    private readonly masker: Masker,
    private readonly objects: Objects,
  ) {}

  hasNumber(value: PdfValue): boolean {
    if (value instanceof PdfString)
      return (
        DIGIT.test(decodeTextString(value)) && textEditsIn(decodeTextString(value), this.masker).length > 0
      );
    return (
      (value instanceof Map || Array.isArray(value)) &&
      [...value.values()].some((each) => this.hasNumber(each))
    );
  }

  /** `key` is the dictionary key that the value is under. */
  mask(value: PdfValue, key = ''): PdfValue {
    if (typeof value === 'string') return this.maskText(value, 'name');
    if (Array.isArray(value)) return value.map((each) => this.mask(each, key));
    if (value instanceof Map) return this.maskDictionary(value);
    if (value instanceof NewStream) return new NewStream(this.maskDictionary(value.dictionary), value.bytes);
    if (!(value instanceof PdfString)) return value;
    const text = decodeTextString(value);
    const masked = this.maskText(text, NAME_KEYS.has(key) ? 'name' : key === 'URI' ? 'url' : 'text');
    return masked === text ? value : stringOf(masked, value);
  }

  maskXml(xml: string): string {
    return applyTextEdits(xml, textEditsIn(xml, this.masker), ({ text }) =>
      escapeText(text).replace(/["']/g, (char) => `&#${char.charCodeAt(0)};`),
    );
  }

  private maskDictionary(old: Dictionary): Dictionary {
    const entries: Dictionary = new Map();
    for (const [key, value] of old)
      if (!isDroppedEntry(this.objects, old, key))
        entries.set(this.maskText(key, 'name'), this.mask(value, key));
    for (const [plain, rich] of Object.entries(RICH_TEXT_KEYS))
      if (old.get(plain) instanceof PdfString && old.get(plain) !== entries.get(plain)) entries.delete(rich);
    return entries;
  }

  private maskText(text: string, use: TextUse): string {
    if (!DIGIT.test(text)) return text;
    return applyTextEdits(text, textEditsIn(text, this.masker), (edit) =>
      this.formatter.fit(edit, use, text),
    );
  }
}
