// RTF looks like text, but its formatting codes can split a number. The published readers drop deletions and notes.
import { platform } from '#platform';
import { Boxes } from '../../document/boxes.js';
import { Paragraphs, RESIDUE, type Place, type Run } from '../../document/paragraph.js';
import { damaged } from '../../error.js';
import type { Meter } from '../../input/meter.js';
import { readWhole, sourceFrom } from '../../input/source.js';
import { isAsciiText } from '../../text/transcode.js';
import type { Piece, ReadText } from '../format.js';
import { embeddedObject, fromHex } from './objects.js';
import { tokenize, type Token } from './tokens.js';
import { CHARACTERS, DESTINATIONS, ENCODINGS } from './vocabulary.js';

const TOKENS_A_STEP = 20_000;
const DEEPEST = 10_000;

/** A destination's text so far. */
interface Flow {
  readonly place: Place;
  readonly boxes: Boxes;
  readonly word: string;
  runs: Run[];
  line: number;
}

/** What a group inherits, and may change until it ends. */
interface State extends Pick<Run, 'hidden' | 'change'> {
  readonly flow: Flow;
  /** The picture is a metafile, which keeps its text as text. */
  readonly isDrawing?: boolean;
  readonly font?: number | undefined;
  /** How many bytes follow each Unicode character, for readers that know no Unicode. */
  readonly fallbackBytes: number;
}

export const readText: ReadText = async function* (source) {
  yield* readRtf(await readWhole(source), source.meter, {});
};

export async function* readRtf(bytes: Uint8Array, meter: Meter, place: Place): AsyncGenerator<Piece> {
  const reader = new Reader(place);
  let count = 0;
  for (const token of tokenize(platform.latin1(bytes))) {
    reader.read(token);
    if (++count % TOKENS_A_STEP > 0) continue;
    yield reader.paragraphs.take();
    await meter.pace();
  }
  const isWhole = reader.end();
  yield reader.paragraphs.take();
  for (const [index, { hex, isDrawing }] of reader.objects.entries()) {
    const { name = `#${index + 1}`, bytes: content } = isDrawing
      ? { name: undefined, bytes: fromHex(hex) }
      : embeddedObject(fromHex(hex));
    yield { type: 'entry', name, source: sourceFrom(content, meter), role: 'part' };
  }
  if (!isWhole) throw damaged('the RTF ends early');
}

class Reader {
  readonly paragraphs = new Paragraphs();
  readonly objects: { hex: string; isDrawing: boolean }[] = [];
  private readonly outer: State[] = [];
  private state: State;
  private readonly fonts = new Map<number | undefined, string>();
  private codePage = 'latin1';
  /** Bytes wait here, since a character's two may come in two tokens. */
  private bytes = '';
  private toSkip = 0;
  private isStarred = false;

  constructor(place: Place) {
    this.state = { flow: this.flowAt(place, ''), fallbackBytes: 1 };
  }

  read(token: Token): void {
    if (token.type === 'bytes') {
      this.bytes += token.text.slice(this.toSkip);
      this.toSkip = Math.max(this.toSkip - token.text.length, 0);
      return;
    }
    this.flushBytes();
    this.toSkip = 0;
    if (token.type === 'word') this.readWord(token.word, token.value);
    else if (token.type === 'binary') this.paragraphs.addText(token.text.replaceAll('\0', ''), RESIDUE);
    else if (token.type === 'close') this.closeGroup();
    else if (this.outer.push(this.state) > DEEPEST) throw damaged('the RTF nests too deeply');
  }

  /** Whether every group had been closed. */
  end(): boolean {
    const isWhole = this.outer.length === 0;
    this.flushBytes();
    while (this.outer.length > 0) this.closeGroup();
    this.endParagraph();
    return isWhole;
  }

  private readWord(word: string, value: number | undefined): void {
    const wasStarred = this.isStarred;
    this.isStarred = word === '*';
    if (this.isStarred) return;
    const destination = DESTINATIONS.get(word) ?? (wasStarred ? DESTINATIONS.get('*') : undefined);
    const character = CHARACTERS.get(word);
    const isOn = value !== 0;
    if (destination) this.startFlow(word, destination);
    else if (character) this.addText(character);
    else if (word === 'u') {
      this.addText(String.fromCharCode((value ?? 0) & 0xffff));
      this.toSkip = this.state.fallbackBytes;
    } else if (word === 'cell' || word === 'nestcell') {
      const { boxes, runs, place, line } = this.state.flow;
      boxes.add(runs, place, line);
      this.endParagraph();
    } else if (word === 'par' || word === 'row' || word === 'sect') {
      this.state.flow.boxes.end();
      this.endParagraph();
    } else if (word === 'uc') this.change({ fallbackBytes: value ?? 1 });
    else if (word === 'f' || word === 'af')
      this.change({ font: this.fonts.has(value) || word === 'f' ? value : this.state.font });
    else if (word === 'v') this.change({ hidden: isOn });
    else if (word === 'deleted') this.change({ change: isOn ? 'deleted' : undefined });
    else if (word === 'revised' && this.state.change !== 'deleted')
      this.change({ change: isOn ? 'inserted' : undefined });
    else if (word === 'plain') this.change({ hidden: false, change: undefined });
    else if (word === 'wmetafile' || word === 'emfblip') this.change({ isDrawing: true });
    else if (word === 'ansicpg') this.codePage = ENCODINGS.get(value ?? 0) ?? 'latin1';
    else if (word === 'fcharset' && ENCODINGS.has(value ?? 0))
      this.fonts.set(this.state.font, ENCODINGS.get(value ?? 0)!);
  }

  private change(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
  }

  private flowAt(place: Place, word: string): Flow {
    return { place, word, boxes: new Boxes(this.paragraphs), runs: [], line: 1 };
  }

  private startFlow(word: string, own: Place): void {
    if (this.state.flow !== this.outer.at(-1)?.flow) this.endParagraph();
    this.change({ flow: this.flowAt({ ...this.state.flow.place, ...own }, word) });
  }

  private closeGroup(): void {
    const outer = this.outer.pop() ?? this.state;
    if (outer.flow !== this.state.flow) this.endParagraph();
    this.state = outer;
  }

  private flushBytes(): void {
    const { bytes, state } = this;
    if (bytes === '') return;
    this.bytes = '';
    const { word } = state.flow;
    if (word === 'objdata' || word === 'pict') {
      if (word === 'objdata' || state.isDrawing)
        this.objects.push({ hex: bytes, isDrawing: word === 'pict' });
    } else if (isAsciiText(bytes)) this.addText(bytes);
    else
      this.addText(
        new TextDecoder(this.fonts.get(state.font) ?? this.codePage).decode(
          Uint8Array.from(bytes, (char) => char.charCodeAt(0)),
        ),
      );
  }

  private addText(text: string): void {
    const { flow, hidden, change } = this.state;
    flow.runs.push({ text, hidden, change });
  }

  private endParagraph(): void {
    const { flow } = this.state;
    this.paragraphs.add(flow.runs, flow.place, flow.line++);
    flow.runs = [];
  }
}
