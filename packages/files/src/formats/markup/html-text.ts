import { Parser, type Handler } from 'htmlparser2';
import { Tables } from '../../document/boxes.js';
import {
  DIGIT,
  NUMBER_LIKE,
  INTERNAL_DATA,
  type Paragraphs,
  type Place,
  type Run,
} from '../../document/paragraph.js';
import type { Size } from '../../document/pictures.js';
import type { Meter } from '../../input/meter.js';
import { decodeName } from '../../text/names.js';
import type { XmlEdit } from '../../xml/edits.js';
import type { NestedFile } from '../format.js';
import type { TextSink } from '../package/package-format.js';
import type { Origin, XmlRun } from '../package/origin.js';
import { EmbeddedFiles } from '../package/embedded.js';
import { BLANK } from '../sheet-codes.js';
import { isContainer } from '../signatures.js';
import { findDataLinks } from './data-links.js';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));
/** The last of each are XML Spreadsheet 2003's. */
const ROWS = names('tr row');
const CELLS = names('td th cell');
/** Elements that end a paragraph. Any other only formats, as Word's own do. */
const BLOCKS = names(
  'address article aside blockquote body br button caption center comment dd desc div dl dt fieldset figcaption ' +
    'figure footer form h1 h2 h3 h4 h5 h6 head header hr img li main nav ol option p pre section select table text ' +
    'textarea ul worksheet',
);
/** Their text is not on the page. */
const NOT_RENDERED = names('script style title xml rt documentproperties');
/** Raw text elements: their text has no entities, and cannot be escaped. */
const RAW_TEXT = names('script style');
/** Where a spreadsheet keeps a cell's value beside its text, to read it back from. */
const STORED_VALUES = names('sdval x:num x:str x:fmla data-sheets-value data-sheets-formula');
const POINTS_PER_UNIT: Readonly<Partial<Record<string, number>>> = {
  px: 0.75,
  pt: 1,
  in: 72,
  cm: 72 / 2.54,
  mm: 72 / 25.4,
};

type ElementState = Pick<Run, 'hidden' | 'change'> & {
  readonly isUnrendered?: boolean;
  readonly isRawText?: boolean;
};

/** The text, links, comments and embedded files of HTML. */
export class HtmlText implements Partial<Handler> {
  readonly parser: Parser = new Parser(this, { recognizeSelfClosing: true, recognizeCDATA: true });
  private readonly tables: Tables;
  private readonly open: ElementState[] = [{}];
  private runs: XmlRun[] = [];
  private line = 1;
  private depth = 0;
  /** The parser gives each entity by itself. */
  private text: { value: string; start: number; end: number } | undefined;
  private attributes: { name: string; run: XmlRun }[] = [];
  /** What removes the open cell's stored value. */
  private storedValueRemovals: XmlEdit[] = [];

  constructor(
    private readonly sink: TextSink,
    private readonly place: Place,
  ) {
    this.tables = new Tables(sink.paragraphs);
  }

  ontext(value: string): void {
    const { startIndex: start, endIndex } = this.parser;
    this.text = {
      value: (this.text?.value ?? '') + value,
      start: this.text?.start ?? start,
      end: endIndex + 1,
    };
  }

  onopentagname(name: string): void {
    this.endText();
    if (CELLS.has(name)) this.storedValueRemovals = [];
    this.attributes = [];
  }

  onattribute(name: string, value: string, quote: string | undefined | null): void {
    const { startIndex: start, endIndex: end } = this.parser;
    if (this.sink.isEditing && STORED_VALUES.has(name))
      this.storedValueRemovals.push({ start, end, xml: '' });
    if (
      name !== 'value' &&
      !value.includes('data:') &&
      !(this.sink.isEditing ? DIGIT : NUMBER_LIKE).test(value)
    )
      return;
    const around = [`${name}=${quote ?? '"'}`, quote ?? '"'] as const;
    this.attributes.push({ name, run: this.runOf(value, start, end, 'attribute', around) });
  }

  onopentag(name: string, attributes: Record<string, string>): void {
    const outer = this.open.at(-1)!;
    const isHidden = 'hidden' in attributes || /display\s*:\s*none/i.test(attributes.style ?? '');
    this.open.push({
      hidden: outer.hidden === true || isHidden,
      change: name === 'del' ? 'deleted' : name === 'ins' ? 'inserted' : outer.change,
      isUnrendered: outer.isUnrendered === true || NOT_RENDERED.has(name),
      isRawText: RAW_TEXT.has(name),
    });
    if (BLOCKS.has(name) || ROWS.has(name) || CELLS.has(name)) this.endParagraph();
    if (CELLS.has(name)) this.depth++;
    for (const { name: key, run } of this.attributes.splice(0)) {
      // A form may have a field for each character.
      if (name === 'input' && key === 'value') this.runs.push({ ...run, part: 'field' });
      this.sink.paragraphs.add(
        [run],
        { part: key === 'href' ? 'link' : 'other', isDuplicate: true },
        this.line,
      );
      this.embed(run.text, name === 'img' ? sizeOf(attributes) : undefined);
    }
    this.sink.places?.pass(this.parser.startIndex);
  }

  onclosetag(name: string): void {
    this.endText();
    if (this.open.length > 1) this.open.pop();
    if (BLOCKS.has(name) || ROWS.has(name) || CELLS.has(name)) this.endParagraph();
    if (CELLS.has(name)) {
      this.tables.endCell(this.depth--, this.place);
      this.storedValueRemovals = [];
    } else if (ROWS.has(name) || name === 'table') this.tables.endRow(this.depth + 1);
    if (name === 'table') this.sink.paragraphs.endTable();
  }

  oncomment(comment: string): void {
    this.endText();
    this.addUnrendered(this.runOf(comment, this.parser.startIndex, this.parser.endIndex + 1));
  }

  onprocessinginstruction(): void {
    this.endText();
  }

  onend(): void {
    this.endText();
    this.endParagraph();
    this.tables.endRow(1);
  }

  private endText(): void {
    if (!this.text) return;
    const { value, start, end } = this.text;
    const { hidden, change, isUnrendered, isRawText } = this.open.at(-1)!;
    this.text = undefined;
    if (this.runs.length === 0 && value.trim() === '') return;
    const run = this.runOf(value, start, end, isRawText ? undefined : 'text');
    if (isUnrendered) this.addUnrendered(run);
    else
      this.runs.push({
        ...run,
        text: value.replace(/\p{Cc}/gu, (char) => (char.trim() ? BLANK : ' ')),
        hidden,
        change,
      });
  }

  private addUnrendered(run: Run): void {
    this.sink.paragraphs.add([run], INTERNAL_DATA, this.line);
    this.embed(run.text, undefined);
  }

  private endParagraph(): void {
    const { runs } = this;
    if (runs.length === 0) return;
    this.runs = [];
    // Text between two cells is outside the table, and does not end its row.
    if (this.depth > 0) this.tables.addParagraph(runs, this.depth, this.line);
    this.sink.paragraphs.add(runs, this.place, this.line++);
  }

  private runOf(
    text: string,
    start: number,
    end: number,
    escape?: Origin['escape'],
    around?: Origin['around'],
  ): XmlRun {
    const written = this.sink.places?.written(start, end);
    if (!this.sink.isEditing || !escape) return { text, written };
    return {
      text,
      written,
      origin: {
        use: 'text',
        start,
        end,
        escape,
        around,
        text,
        writable: written?.text ?? '',
        also: this.storedValueRemovals,
      },
    };
  }

  private embed(text: string, shown: Partial<Size> | undefined): void {
    if (!text.includes('data:')) return;
    for (const { bytes, isPlain } of findDataLinks(text)) {
      if (!isPlain || isContainer(bytes)) this.sink.embedded?.add(bytes, shown);
      else this.sink.paragraphs.addText(decodeName(bytes), { part: 'link', isDuplicate: true }, this.line);
    }
  }
}

/** A picture's size in points. Its style overrides its attributes, and a percentage is ignored. */
function sizeOf(attributes: Record<string, string>): Partial<Size> {
  const size: { width?: number; height?: number } = {};
  for (const side of ['width', 'height'] as const) {
    const styled = new RegExp(`(?:^|;)\\s*${side}\\s*:([^;!]*)`, 'i').exec(attributes.style ?? '')?.[1];
    const [, amount, unit = 'px'] = /^\s*([\d.]+)([a-z]+)?\s*$/.exec(styled ?? attributes[side] ?? '') ?? [];
    const points = Number(amount) * (POINTS_PER_UNIT[unit] ?? NaN);
    if (points > 0) size[side] = points;
  }
  return size;
}

/** Adds the text of a message's HTML body, and returns the files that it holds. */
export function readHtmlBody(html: string, place: Place, paragraphs: Paragraphs, meter: Meter): NestedFile[] {
  const embedded = new EmbeddedFiles(meter);
  new HtmlText({ paragraphs, embedded, isEditing: false }, place).parser.end(html);
  return embedded.take();
}
