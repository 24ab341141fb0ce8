// The text of a redrawn page, written anew from what PDFium read, so that none of the old fonts is needed.
import { bytesOf } from '../../../input/bytes.js';
import { toHex } from '../../../input/encoded.js';
import { encodeText } from '../../../text/transcode.js';
import { cjkFont, inUtf16, MASK_FONTS, encodeMaskText } from '../edit/mask-fonts.js';
import { ASCENT } from '../edit/text-box.js';
import { toUnicodeOf } from '../edit/to-unicode.js';
import { multiply, sidesOf, type Matrix } from '../matrix.js';
import { PdfString, type Dictionary, type PdfValue } from '../objects/syntax.js';
import { deflated, dictionary, numerals, serialise } from '../objects/write.js';
import type { RedactionBox } from './redaction-boxes.js';
import type { MissingFont } from './missing-fonts.js';

/** One character. `matrix` goes from ems at its origin to the page. */
export interface PlacedCharacter {
  readonly char: string;
  readonly matrix: Matrix;
  /** In ems. */
  readonly width: number;
  /** It is in a font that runs downwards. */
  readonly isVertical: boolean;
}

const CODES_IN_A_FONT = 256;
/** Viewers judge the size of a Type 3 font by the width of its first glyph, which they take for half an em. */
const FIRST_CODE = { char: ' ', width: 500 };
/** A Type 3 glyph description (ISO 32000-1, 9.6.5) that gives a width and a bounding box, and paints nothing. */
const EMPTY_GLYPH = '500 0 0 -200 500 800 d1';
/**
 * As shares of a black box's height: the size of its text, the baseline and the margin. `narrowest` is the least
 * horizontal scaling.
 */
const LABEL = { size: 0.8, baseline: 0.24, narrowest: 0.6, margin: 0.04 };
/** ISO 32000-1, 9.3.6. */
const RENDERING_MODE = { fill: 0, invisible: 3 };

export class TextLayer {
  /** For the page's resources. */
  readonly graphicsStates: Dictionary = new Map();
  private readonly operations: string[] = [];
  private readonly fonts: Dictionary = new Map();
  /**
   * The codes of the glyphless fonts, one font after another. A character has a code for each width that it comes in.
   */
  private readonly glyphless: { char: string; width: number }[] = [];
  private readonly codes = new Map<string, number>();
  private readonly state = { Tf: '', Tr: '', rg: '', gs: '' };

  get content(): string {
    return `BT\n${this.operations.join('\n')}\nET`;
  }

  get codeCount(): number {
    return this.glyphless.length;
  }

  /** Characters that follow one another on a line. */
  addInvisible(characters: readonly PlacedCharacter[]): void {
    const { matrix, isVertical } = characters[0]!;
    this.set('Tr', RENDERING_MODE.invisible);
    this.place(isVertical ? multiply([0, -1, 1, 0, 1 - ASCENT, ASCENT], matrix) : matrix);
    let shown = '';
    characters.forEach(({ char, width }, index) => {
      const code = this.codeOf(char, isVertical ? 1 : width);
      this.set('Tf', `/Blank${Math.floor(code / CODES_IN_A_FONT)} 1`);
      shown += String.fromCharCode(code % CODES_IN_A_FONT);
      const next = characters[index + 1];
      const nextFont = next && Math.floor(this.codeOf(next.char, next.width) / CODES_IN_A_FONT);
      if (nextFont === Math.floor(code / CODES_IN_A_FONT)) return;
      this.operations.push(`${serialise(new PdfString(shown))} Tj`);
      shown = '';
    });
  }

  /** For a character that PDFium could not render into the picture. Its font is again left to the viewer. */
  addVisible(
    { char, matrix, width, isVertical }: PlacedCharacter,
    font: MissingFont,
    colour: readonly number[],
  ): void {
    this.set('Tr', RENDERING_MODE.fill);
    this.fill(colour);
    if (encodeMaskText(char).font === 'MaskLatin') {
      this.write(char, matrix, width);
      return;
    }
    const mode = isVertical ? 'V' : 'H';
    const name = `${font.name}-${mode}`;
    if (!this.fonts.has(name)) this.fonts.set(name, cjkFont(font.collection, mode, font.name));
    this.set('Tf', `${serialise(name)} 1`);
    this.place(
      multiply(isVertical ? [1, 0, 0, 1, 0.5, ASCENT] : [Math.min(width, 1), 0, 0, 1, 0, 0], matrix),
    );
    this.operations.push(`${inUtf16(char)} Tj`);
  }

  /** White on a box that is painted, and otherwise invisible. */
  addLabel({ area, text }: RedactionBox, isPainted: boolean): void {
    if (text === '') return;
    const [width, height] = sidesOf(area);
    const [room, ems] = [width - height * LABEL.margin * 2, encodeMaskText(text).width];
    const size = Math.min(height * LABEL.size, room / ems / LABEL.narrowest);
    const length = Math.min(room / size, ems);
    const place: Matrix = [
      size / width,
      0,
      0,
      size / height,
      (1 - (length * size) / width) / 2,
      LABEL.baseline,
    ];
    this.set('Tr', isPainted ? RENDERING_MODE.fill : RENDERING_MODE.invisible);
    this.fill([1, 1, 1, 1]);
    this.write(text, multiply(place, area), length);
  }

  /** For the page's resources. */
  allFonts(): Dictionary {
    const fonts = new Map(this.fonts);
    const CharProcs = dictionary({ a: deflated(bytesOf(EMPTY_GLYPH)) });
    for (let first = 0; first < this.glyphless.length; first += CODES_IN_A_FONT) {
      const entries = this.glyphless.slice(first, first + CODES_IN_A_FONT);
      const texts = entries.map(({ char }, code) =>
        [Uint8Array.of(code), encodeText(char, 'utf-16be')].map(toHex),
      );
      fonts.set(
        `Blank${first / CODES_IN_A_FONT}`,
        dictionary({
          Type: 'Font',
          Subtype: 'Type3',
          FontBBox: [0, -200, 1000, 800],
          FontMatrix: [0.001, 0, 0, 0.001, 0, 0],
          CharProcs,
          Encoding: dictionary({ Differences: [0, ...entries.map((): PdfValue => 'a')] }),
          FirstChar: 0,
          LastChar: entries.length - 1,
          Widths: entries.map(({ width }) => width),
          Resources: new Map(),
          ToUnicode: deflated(bytesOf(toUnicodeOf(texts))),
        }),
      );
    }
    return fonts;
  }

  private codeOf(char: string, ems: number): number {
    const width = Math.max(Math.round(ems * 100) * 10, 10);
    const key = `${char} ${width}`;
    if (!this.codes.has(key)) {
      if (this.glyphless.length % CODES_IN_A_FONT === 0) this.glyphless.push(FIRST_CODE);
      this.codes.set(key, this.glyphless.push({ char, width }) - 1);
    }
    return this.codes.get(key)!;
  }

  /** In a mask's font, stretched to `ems`. */
  private write(text: string, matrix: Matrix, ems: number): void {
    const { font, codes, width } = encodeMaskText(text);
    this.fonts.set(font, MASK_FONTS[font]);
    this.set('Tf', `/${font} 1`);
    this.place(multiply([ems / width, 0, 0, 1, 0, 0], matrix));
    this.operations.push(`${codes} Tj`);
  }

  private fill([red = 0, green = 0, blue = 0, opacity = 1]: readonly number[]): void {
    this.set('rg', numerals(red, green, blue));
    if (opacity === 1 && this.state.gs === '') return;
    const name = `Opacity${Math.round(opacity * 100)}`;
    this.graphicsStates.set(name, dictionary({ ca: Math.round(opacity * 100) / 100 }));
    this.set('gs', serialise(name));
  }

  private place(matrix: Matrix): void {
    this.operations.push(`${numerals(...matrix.map((value) => Math.round(value * 100) / 100))} Tm`);
  }

  private set(operator: keyof typeof this.state, operands: string | number): void {
    if (this.state[operator] !== String(operands)) this.operations.push(`${operands} ${operator}`);
    this.state[operator] = String(operands);
  }
}
