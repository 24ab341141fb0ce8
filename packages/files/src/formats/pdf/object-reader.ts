// What a PDF holds besides what its current pages show: every string, name and stream, used or not.
import { platform } from '#platform';
import { decodeXML } from 'entities/decode';
import {
  NUMBER_LIKE,
  INTERNAL_DATA,
  SHORTEST_NUMBER,
  type Paragraphs,
  type Place,
} from '../../document/paragraph.js';
import { bytesOf, concat } from '../../input/bytes.js';
import { startsAsZlib } from '../../input/inflate.js';
import type { Meter } from '../../input/meter.js';
import { sourceFrom } from '../../input/source.js';
import { decodeName } from '../../text/names.js';
import { isAsciiText } from '../../text/transcode.js';
import type { ContentItem } from '../format.js';
import { isContainer } from '../signatures.js';
import { applyFilter } from './objects/filters.js';
import type { Objects, PdfObject } from './objects/objects.js';
import { contentsOf, listPages } from './objects/pages.js';
import { Parser, PdfString, decodeTextString, type Dictionary, type PdfValue } from './objects/syntax.js';
import { classifyStream, isPicture } from './stream-kinds.js';

const FIELD: Place = { part: 'field', isDuplicate: true };
const PROPERTY: Place = { part: 'property', isDuplicate: true };
const PLACES: Readonly<Partial<Record<string, Place>>> = {
  V: FIELD,
  DV: FIELD,
  URI: { part: 'link', isDuplicate: true },
};

/** In the properties of marked content (ISO 32000-2, 14.6.2), such as `/Alt (…)`. */
const KEY_OF_A_STRING = /\/\w+\s*(?=\(|<(?!<))/g;
/** The codes of glyphs, written in hexadecimal, spell a valid number now and again. */
const HEX_STRING = /<[\dA-Fa-f\s]{10,}>/g;
const SHOWN_HEX_STRING = new RegExp(String.raw`${HEX_STRING.source}(?=\s*(?:[-\d.\]<('"]|Tj))`, 'g');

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
  /** A current stream that is no picture is damaged, or has a filter that is not supported. */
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
      if (object.stream) yield* this.readStream(object, object.stream.dictionary, pageContents.has(object));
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

  /** A stream that a later revision has replaced is searched as far as it can be decoded, and is never reported. */
  private decode(object: PdfObject): Uint8Array | undefined {
    const decoded = this.objects.decode(object);
    if (!decoded?.isWhole && this.objects.isCurrent(object))
      this.fault = decoded ? 'damaged' : (this.fault ?? 'unsupported');
    return decoded?.bytes;
  }

  /** For zlib data that no Filter declares. A script or an editor's private data may be so, but not content or XMP. */
  private inflate(
    object: PdfObject,
    bytes: Uint8Array | undefined,
    isPageContent: boolean,
  ): Uint8Array | undefined {
    const subtype = object.stream?.dictionary.get('Subtype');
    if (this.objects.isCurrent(object) && (isPageContent || subtype === 'Form' || subtype === 'XML'))
      this.fault = 'damaged';
    const inflated = bytes && applyFilter('FlateDecode', bytes, undefined, this.meter.limits)!.bytes;
    this.meter.countUnpacked(inflated?.length ?? 0);
    // It may only have started so by chance.
    return inflated && concat([inflated, Uint8Array.of(0), bytes]);
  }

  private *readStream(
    object: PdfObject,
    dictionary: Dictionary,
    isPageContent: boolean,
  ): Generator<ContentItem> {
    const [type, subtype] = [dictionary.get('Type'), dictionary.get('Subtype')];
    const isFile = this.fileNames.has(object) || type === 'EmbeddedFile';
    if (!isFile && !isPageContent && (isPicture(dictionary) || type === 'XRef')) return;
    const decoded = this.decode(object);
    const bytes =
      !isFile && isDeflated(decoded ?? this.objects.encodedBytes(object))
        ? this.inflate(object, decoded, isPageContent)
        : decoded;
    if (!bytes || (bytes.length < SHORTEST_NUMBER && !isFile)) return;
    if (isFile || isContainer(bytes)) {
      const source = sourceFrom(bytes, this.meter);
      yield { type: 'entry', name: this.fileNames.get(object) || `#${object.number}`, source };
      return;
    }
    const kind = isPageContent ? 'page' : classifyStream(dictionary, isFile, () => bytes).kind;
    if (kind === 'xml') {
      // Metadata and XFA forms, whose editors write Chinese and may write any character as an entity.
      this.paragraphs.addText(decodeXML(decodeName(bytes)), subtype === 'XML' ? PROPERTY : FIELD);
    } else if (kind === 'content') this.offPage.push({ object, page: this.pageOf.get(object) });
    if (kind === 'page' || kind === 'content' || subtype === 'Form' || type === 'ObjStm')
      yield this.readSyntax(bytes, type === 'ObjStm');
    else
      yield {
        type: 'raw',
        content: bytes,
        isText: kind === 'xml',
        part: subtype === 'XML' ? 'property' : 'other',
      };
  }

  /** A content stream's comments, names and marked content. The strings of an object stream have been read already. */
  private readSyntax(bytes: Uint8Array, isObjectStream: boolean): ContentItem {
    const text = platform.latin1(bytes);
    const parser = new Parser(bytes, 0);
    for (const { 0: key, index } of isObjectStream ? [] : text.matchAll(KEY_OF_A_STRING)) {
      if (index < parser.at) continue;
      parser.at = index + key.length;
      this.addText(decodeTextString(parser.value() as PdfString), '');
    }
    const content = concat([bytes]);
    for (const { 0: hex, index } of text.matchAll(isObjectStream ? HEX_STRING : SHOWN_HEX_STRING))
      content.fill(0, index, index + hex.length);
    return {
      type: 'raw',
      content,
      isText: true,
      hasPieces: true,
    };
  }
}

/** A content stream may start with a zlib header by chance, such as `(S`, but then goes on as text. */
function isDeflated(bytes: Uint8Array): boolean {
  return startsAsZlib(bytes) && /[^\s -~]/.test(platform.latin1(bytes.subarray(0, 32)));
}
