// What a PDF holds besides what its current pages show: every string, name and stream, used or not.
import { decodeXML } from 'entities/decode';
import {
  NUMBER_LIKE,
  INTERNAL_DATA,
  SHORTEST_NUMBER,
  type Paragraphs,
  type Place,
} from '../../document/paragraph.js';
import { bytesOf } from '../../input/bytes.js';
import { startsAsZlib } from '../../input/inflate.js';
import type { Meter } from '../../input/meter.js';
import { sourceFrom } from '../../input/source.js';
import { decodeName } from '../../text/names.js';
import { isAsciiText } from '../../text/transcode.js';
import type { ContentItem } from '../format.js';
import { isContainer } from '../signatures.js';
import type { Objects, PdfObject } from './objects/objects.js';
import { contentsOf, listPages } from './objects/pages.js';
import { PdfString, decodeTextString, type Dictionary, type PdfValue } from './objects/syntax.js';
import { classifyStream } from './stream-kinds.js';

const FIELD: Place = { part: 'field', isDuplicate: true };
const PROPERTY: Place = { part: 'property', isDuplicate: true };
const PLACES: Readonly<Partial<Record<string, Place>>> = {
  V: FIELD,
  DV: FIELD,
  URI: { part: 'link', isDuplicate: true },
};

/** A name is bytes, which beyond ASCII are UTF-8 (ISO 32000-2, 7.3.5), or Big5 in older files. */
function textOfName(name: string): string {
  return isAsciiText(name) ? name : decodeName(bytesOf(name));
}

/** A content stream that draws text, and is not in the Contents of a current page. */
export interface OffPageContent {
  readonly object: PdfObject;
  /** The page that once had it. */
  readonly page: PdfObject | undefined;
}

export class ObjectReader {
  readonly offPage: OffPageContent[] = [];
  /** The numbers of the pages that lack one of their streams. */
  readonly incomplete: Set<number> = new Set();
  /** A stream that is in use is damaged, or has a filter that is not supported. */
  fault: 'damaged' | 'unsupported' | undefined;
  private readonly fileNames = new Map<PdfObject, string>();
  private readonly pageOf = new Map<PdfObject, PdfObject>();

  constructor(
    private readonly objects: Objects,
    private readonly paragraphs: Paragraphs,
    private readonly meter: Meter,
  ) {}

  /** Pauses after each object. */
  *read(): Generator<ContentItem | undefined> {
    const { objects } = this;
    const pageContents = new Set<PdfObject>();
    for (const [index, page] of listPages(objects).entries()) {
      for (const content of contentsOf(objects, objects.valueOf(page))) {
        if (content?.stream) pageContents.add(content);
        else this.incomplete.add(index + 1);
      }
    }
    for (const object of objects.all) {
      this.visit(objects.valueOf(object), '', object);
      yield undefined;
    }
    for (const object of objects.all) {
      if (pageContents.has(object)) this.noteLostFilter(object, this.decode(object, true));
      else if (object.stream) yield* this.readStream(object, object.stream.dictionary);
      yield undefined;
    }
  }

  private visit(value: PdfValue, key: string, owner: PdfObject): void {
    if (value instanceof PdfString) {
      if (value.chars.length >= SHORTEST_NUMBER) this.addText(decodeTextString(value), key);
    } else if (typeof value === 'string') {
      if (value.length >= SHORTEST_NUMBER) this.addText(textOfName(value), key);
    } else if (Array.isArray(value)) for (const each of value) this.visit(each, key, owner);
    else if (value instanceof Map) {
      if (value.has('EF')) this.noteFile(value, owner);
      if (value.get('Type') === 'Page') this.notePage(value, owner);
      for (const [name, each] of value) {
        this.visit(name, '', owner);
        this.visit(each, name, owner);
      }
    }
  }

  private addText(text: string, key: string): void {
    if (NUMBER_LIKE.test(text)) this.paragraphs.addText(text, PLACES[key] ?? INTERNAL_DATA);
  }

  /** Keeps the name that a file specification gives to its embedded file streams (ISO 32000-2, 7.11.4). */
  private noteFile(specification: Dictionary, owner: PdfObject): void {
    const { objects } = this;
    const name = objects.get(specification, 'UF', owner) ?? objects.get(specification, 'F', owner);
    const text = name instanceof PdfString ? decodeTextString(name) : '';
    const streams = objects.get(specification, 'EF', owner);
    for (const reference of streams instanceof Map ? streams.values() : []) {
      const file = objects.find(reference, owner);
      if (file)
        this.fileNames.set(
          file,
          name instanceof PdfString && text === name.chars ? decodeName(bytesOf(text)) : text,
        );
    }
  }

  private notePage(page: Dictionary, owner: PdfObject): void {
    for (const content of contentsOf(this.objects, page, owner)) if (content) this.pageOf.set(content, owner);
  }

  /** A stream that is no longer in use is searched as far as it can be decoded, and is never reported as damaged. */
  private decode(object: PdfObject, isInUse: boolean): Uint8Array | undefined {
    const decoded = this.objects.decode(object);
    if (isInUse && !decoded?.isWhole) this.fault = decoded ? 'damaged' : (this.fault ?? 'unsupported');
    return decoded?.bytes;
  }

  /**
   * Damage can lose or garble a stream's Filter, and its text would then pass unread. Only call this for content and
   * XMP, which cannot start as zlib data does: an editor's private stream may rightly be such data.
   */
  private noteLostFilter(object: PdfObject, decoded: Uint8Array | undefined): void {
    if (startsAsZlib(decoded ?? this.objects.encodedBytes(object))) this.fault ??= 'damaged';
  }

  private *readStream(object: PdfObject, dictionary: Dictionary): Generator<ContentItem> {
    const [type, subtype] = [dictionary.get('Type'), dictionary.get('Subtype')];
    const isFile = this.fileNames.has(object) || type === 'EmbeddedFile';
    const isCurrent = this.objects.isCurrent(object);
    const isInUse = (isFile || subtype === 'Form') && isCurrent;
    const { kind, bytes } = classifyStream(dictionary, isFile, () => this.decode(object, isInUse));
    if (isCurrent && !isFile && kind !== 'binary' && (subtype === 'Form' || subtype === 'XML'))
      this.noteLostFilter(object, bytes);
    if (!bytes || (bytes.length < SHORTEST_NUMBER && !isFile)) return;
    if (isFile || isContainer(bytes)) {
      const source = sourceFrom(bytes, this.meter);
      yield { type: 'entry', name: this.fileNames.get(object) || `#${object.number}`, source };
      return;
    }
    if (kind === 'xml') {
      // Metadata and XFA forms, whose editors write Chinese and may write any character as an entity.
      this.paragraphs.addText(decodeXML(decodeName(bytes)), subtype === 'XML' ? PROPERTY : FIELD);
    } else if (kind === 'content') this.offPage.push({ object, page: this.pageOf.get(object) });
    yield {
      type: 'raw',
      content: bytes,
      isText: kind !== 'other',
      part: subtype === 'XML' ? 'property' : 'other',
    };
  }
}
