// RTF looks like text, but its control words can split a number. The published readers drop deletions and notes.
import { Tables } from '../../document/boxes.js';
import { FIELD_MARK, Paragraphs, INTERNAL_DATA, type Place, type Run } from '../../document/paragraph.js';
import { damaged } from '../../error.js';
import { bytesOf } from '../../input/bytes.js';
import { fromHex } from '../../input/encoded.js';
import { isAsciiText } from '../../text/transcode.js';
import { escapeText } from '../../xml/edits.js';
import type { RtfObject } from './objects.js';
import { rangesOf, type ByteRange, type Token } from './tokens.js';
import { SPECIAL_CHARACTERS, DESTINATIONS, ENCODINGS, FALLBACKS } from './vocabulary.js';

const MOST_NESTED_GROUPS = 10_000;

export interface RtfRun extends Run {
  /** Where each of its characters is written. */
  readonly origin?: readonly ByteRange[] | undefined;
}

/** The text so far of a destination: the body, or a group such as a footnote whose text belongs elsewhere. */
interface Destination {
  readonly place: Place;
  readonly tables: Tables;
  readonly word: string;
  readonly object: RtfObject | undefined;
  runs: RtfRun[];
  line: number;
}

/** What a group inherits, and may change until it ends. */
interface GroupState extends Pick<Run, 'hidden' | 'change'> {
  readonly destination: Destination;
  readonly isFallback?: boolean;
  readonly fallbackWord?: ByteRange;
  readonly isResult?: boolean;
  /** Of the table that the paragraph is in. */
  readonly depth: number;
  /** `\htmlrtf`: this text is not part of the encapsulated HTML. */
  readonly isNotHtml?: boolean;
  readonly font?: number | undefined;
  /** `\uc`: how many bytes follow each `\u`, for readers that know no Unicode. */
  readonly fallbackBytes: number;
}

export class RtfReader {
  readonly objects: RtfObject[] = [];
  /** Outlook encapsulates a message's HTML in RTF ([MS-OXRTFEX] 2.1.3.1). */
  html: string | undefined;
  /** Whether every group was closed. */
  isWhole = false;
  private readonly outer: GroupState[] = [];
  private state: GroupState;
  private readonly fonts = new Map<number | undefined, string>();
  private codePage = 'latin1';
  /** Bytes wait here, since a character's two bytes may come in two tokens. */
  private bytes = '';
  /** When editing: where those are written. An object's are many, and share one range. */
  private ranges: ByteRange[] = [];
  /** Of the last control word. */
  private word: ByteRange = { start: 0, end: 0 };
  /** How many of the bytes after a `\u` are still to come. */
  private toSkip = 0;
  /** The last token was `\*`, which marks a destination that a reader may ignore. */
  private isIgnorable = false;

  constructor(
    place: Place,
    private readonly isEditing: boolean,
    readonly paragraphs: Paragraphs = new Paragraphs(),
  ) {
    this.state = { destination: this.newDestination(place, ''), fallbackBytes: 1, depth: 0 };
  }

  read(token: Token): void {
    if (token.type === 'bytes') {
      if (this.isEditing) this.noteRanges(token);
      this.bytes += token.text.slice(this.toSkip);
      this.toSkip = Math.max(this.toSkip - token.text.length, 0);
      return;
    }
    this.flushBytes();
    this.toSkip = 0;
    if (this.isEditing) this.word = { start: token.start, end: token.end };
    if (token.type === 'word') this.readControlWord(token.word, token.value);
    else if (token.type === 'binary') this.addBinary(token.text);
    else if (token.type === 'close') this.closeGroup();
    else if (this.outer.push(this.state) > MOST_NESTED_GROUPS) throw damaged('the RTF nests too deeply');
  }

  end(): void {
    this.isWhole = this.outer.length === 0;
    this.flushBytes();
    while (this.outer.length > 0) this.closeGroup();
    this.endParagraph(0);
  }

  private noteRanges(token: Token & { text: string }): void {
    if (this.state.destination.object) {
      this.ranges = [{ start: this.ranges[0]?.start ?? token.start, end: token.end }];
      return;
    }
    for (const [index, range] of rangesOf(token).entries()) {
      // The bytes after a Unicode character spell it again, and go with it.
      if (index < this.toSkip) this.word.end = range.end;
      else this.ranges.push(range);
    }
  }

  private readControlWord(word: string, value: number | undefined): void {
    const wasIgnorable = this.isIgnorable;
    this.isIgnorable = word === '*';
    // `\*\nesttableprops` hides the end of a nested table's row from old readers, but that row is in the text around it.
    if (this.isIgnorable || word === 'nesttableprops') return;
    this.state.destination.object?.values.set(word, value ?? 0);
    if (FALLBACKS.has(word)) this.change({ isFallback: true });
    if (word === 'nonshppict') this.change({ fallbackWord: this.word });
    if (word === 'result') this.change({ isResult: true });
    const place = DESTINATIONS.get(word) ?? (wasIgnorable ? DESTINATIONS.get('*') : undefined);
    const character = SPECIAL_CHARACTERS.get(word);
    const isOn = value !== 0;
    if (place) this.startDestination(word, place);
    else if (character) this.addText(character, [this.word]);
    else if (word === 'u') {
      this.addText(String.fromCharCode((value ?? 0) & 0xffff), [this.word]);
      this.toSkip = this.state.fallbackBytes;
    } else if (word === 'uc') this.change({ fallbackBytes: value ?? 1 });
    else if (word === 'f' || word === 'af')
      this.change({ font: this.fonts.has(value) || word === 'f' ? value : this.state.font });
    else if (word === 'v') this.change({ hidden: isOn });
    else if (word === 'deleted') this.change({ change: isOn ? 'deleted' : undefined });
    else if (word === 'revised' && this.state.change !== 'deleted')
      this.change({ change: isOn ? 'inserted' : undefined });
    else if (word === 'plain') this.change({ hidden: false, change: undefined });
    else if (word === 'field') this.state.destination.runs.push(FIELD_MARK);
    else if (word === 'fromhtml') this.html = '';
    else if (word === 'htmlrtf') this.change({ isNotHtml: isOn });
    else if (word === 'ansicpg') this.codePage = ENCODINGS.get(value ?? 0) ?? 'latin1';
    else if (word === 'fcharset' && ENCODINGS.has(value ?? 0))
      this.fonts.set(this.state.font, ENCODINGS.get(value ?? 0)!);
    else this.readLayout(word, value);
  }

  private readLayout(word: string, value: number | undefined): void {
    const { destination, depth } = this.state;
    const level = word.startsWith('nest') ? Math.max(depth, 2) : 1;
    if (word === 'pard') this.change({ depth: 0 });
    else if (word === 'intbl') this.change({ depth: depth || 1 });
    else if (word === 'itap') this.change({ depth: value ?? 1 });
    else if (word === 'par' || word === 'sect') this.endParagraph(depth);
    else if (word === 'cell' || word === 'nestcell') {
      this.endParagraph(level);
      destination.tables.endCell(level, destination.place);
    } else if (word === 'row' || word === 'nestrow') {
      if (word === 'row') this.endParagraph(level);
      destination.tables.endRow(level);
    }
  }

  private change(changes: Partial<GroupState>): void {
    this.state = { ...this.state, ...changes };
  }

  private newDestination(place: Place, word: string): Destination {
    const isObject = word === 'objdata' || word === 'pict';
    const object: RtfObject | undefined = isObject
      ? {
          word,
          values: new Map(),
          data: [],
          ranges: [],
          isFallback: this.state.isFallback ?? false,
          fallbackWord: this.state.fallbackWord,
          isResult: this.state.isResult ?? false,
          written: { ...this.word },
        }
      : undefined;
    if (object) this.objects.push(object);
    return { place, word, object, tables: new Tables(this.paragraphs), runs: [], line: 1 };
  }

  private startDestination(word: string, own: Place): void {
    if (this.state.destination !== this.outer.at(-1)?.destination) this.endParagraph(0);
    this.change({ destination: this.newDestination({ ...this.state.destination.place, ...own }, word) });
  }

  private closeGroup(): void {
    const outer = this.outer.pop() ?? this.state;
    if (outer.destination !== this.state.destination) this.endParagraph(0);
    const { object } = this.state.destination;
    if (object) object.written.end = this.word.start;
    this.state = outer;
  }

  private flushBytes(): void {
    const { bytes, ranges, state } = this;
    if (bytes === '') return;
    [this.bytes, this.ranges] = ['', []];
    const { object } = state.destination;
    if (object) {
      object.data.push(fromHex(bytes));
      // Decoding passes over whatever is not hexadecimal.
      if (/[^\s\dA-Fa-f]/.test(bytes)) this.paragraphs.addText(bytes, INTERNAL_DATA);
      object.ranges.push({ ...(ranges[0] ?? this.word), isHex: true });
    } else if (isAsciiText(bytes)) this.addText(bytes, ranges);
    else
      this.addEncoded(bytesOf(bytes), new TextDecoder(this.fonts.get(state.font) ?? this.codePage), ranges);
  }

  private addEncoded(bytes: Uint8Array, decoder: TextDecoder, ranges: readonly ByteRange[]): void {
    const own: ByteRange[] = [];
    let [text, first] = [this.isEditing ? '' : decoder.decode(bytes), 0];
    ranges.forEach(({ end }, at) => {
      text += decoder.decode(bytes.subarray(at, at + 1), { stream: at + 1 < bytes.length });
      // An invalid byte and the character after it may come out of the decoder together.
      while (own.length < text.length)
        own.push({ start: ranges[own.length + 1 === text.length ? first : first++]?.start ?? end, end });
      if (own.at(-1)?.end === end) first = at + 1;
    });
    this.addText(text, own);
  }

  private addBinary(bytes: string): void {
    const { object } = this.state.destination;
    object?.data.push(bytesOf(bytes));
    object?.ranges.push({ ...this.word, isHex: false });
    if (!object) this.paragraphs.addText(bytes.replaceAll('\0', ''), INTERNAL_DATA);
  }

  private addText(text: string, origin: readonly ByteRange[]): void {
    const { destination, hidden, change, isNotHtml } = this.state;
    if (this.html !== undefined && destination.word === 'htmltag') this.html += text;
    else if (this.html !== undefined && destination.word === '' && !isNotHtml) this.html += escapeText(text);
    destination.runs.push({ text, hidden, change, origin: this.isEditing ? origin : undefined });
  }

  private endParagraph(depth: number): void {
    const { destination } = this.state;
    destination.tables.addParagraph(destination.runs, depth, destination.line);
    this.paragraphs.add(destination.runs, destination.place, destination.line++);
    destination.runs = [];
  }
}
