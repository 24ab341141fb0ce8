// A page's characters, from PDFium, as words with places.
import { EM, type Word } from '../../document/lines.js';
import type { Pdfium } from './pdfium.js';

/** A text rendering mode (ISO 32000-2, 9.3.6). */
const INVISIBLE = 3;
/** Each line of a scan's invisible text has a slant of its own. This near to level or upright, they are all read as so. */
const SKEW_DEGREES = 8;
/** PDFium's mark for a hyphen at the end of a line. */
const LINE_END_HYPHEN = 0x02;
const UNKNOWN = 0xfffd;
/** Stands for a character beyond the basic plane, so that each has one place in a word. */
const OTHER = 0x3013;

/** A character, with where it starts on the page, and the text object that draws it. */
export interface Glyph {
  readonly x: number;
  readonly y: number;
  readonly char: string;
  readonly object: number;
  /** It is flipped about its baseline, as in a reflection. */
  readonly isMirrored: boolean;
}

export interface PageWord extends Word {
  /** For an edit: one for each character. */
  readonly glyphs?: Glyph[] | undefined;
  /** How many of its characters cannot be decoded. A run of the same one, such as a dot leader, counts once. */
  readonly unknown: number;
}

/** A direction of text, as the cosine and sine of its angle. */
export interface Direction {
  readonly angle: number;
  readonly cos: number;
  readonly sin: number;
}

export function directionOf(degrees: number, skew = 0): Direction {
  const upright = Math.round(degrees / 90) * 90;
  const angle =
    (Math.round(((Math.abs(degrees - upright) < skew ? upright : degrees) + 360) * 10) % 3600) / 10;
  const round = (ratio: number): number => Math.round(ratio * 1e9) / 1e9;
  return {
    angle,
    cos: round(Math.cos((angle * Math.PI) / 180)),
    sin: round(Math.sin((angle * Math.PI) / 180)),
  };
}

const LEVEL = /* @__PURE__ */ directionOf(0);

function isSpace(code: number): boolean {
  return (
    code === 0x20 || code === 0xa0 || code === 0x3000 || code === 0x09 || (code >= 0x2000 && code <= 0x200a)
  );
}

/** A font may draw its glyphs without saying which characters they are, or name ones that nobody writes. */
function isMeaningless(code: number): boolean {
  const isPrivate = (code >= 0xe000 && code < 0xf900) || code >= 0xf0000;
  return code < 0x20 || (code >= 0x7f && code < 0xa0) || isPrivate || code === UNKNOWN;
}

/** A Han character is square, so a glyph as narrow as a digit is mapped to the wrong character. */
function isMisnamed(code: number, width: number, squareWidth: number): boolean {
  return code >= 0x3400 && code < 0xa000 && width > 0 && width < squareWidth * 0.65;
}

/**
 * Whether a glyph is the same character as another, drawn again as its outline, its shadow or to make it bold. The
 * offsets and its width are in ems. Any further along, it might be the second of two equal digits.
 */
export function isDrawnAgain(along: number, across: number, width: number): boolean {
  return (
    Math.abs(across) <= EM.line &&
    Math.abs(along) < Math.min(width * 0.6, Math.abs(across) < 0.01 ? EM.space : 0.33)
  );
}

/** PDFium sorts a line's glyphs from the left, so one that is drawn again comes within this many. */
const RECENT = 3;
/** In `scratch`, a glyph's origin is two doubles, which follow its box or its matrix. */
const ORIGIN_OFFSET = 32;

/** A word that is still growing. */
type OpenWord = { -readonly [Key in keyof PageWord]: PageWord[Key] };

export function readWords(pdfium: Pdfium, page: number, isEditing = false): PageWord[] {
  const { api, direct, scratch } = pdfium;
  const textPage = api.FPDFText_LoadPage(page);
  const words: OpenWord[] = [];
  let word: OpenWord | undefined;
  let style = { object: -1, direction: LEVEL, size: 0, square: 0, hidden: false };
  // No call in the loop allocates, so the memory stays where it is.
  const box = new Float32Array(pdfium.memory.buffer, scratch, 6);
  const origin = new Float64Array(pdfium.memory.buffer, scratch + ORIGIN_OFFSET, 2);
  let [lastLeft, lastBaseline, lastCode, wasRepeat, kept] = [NaN, NaN, 0, false as boolean, 0];
  const recent = Array.from({ length: RECENT }, () => ({ code: 0, left: 0, baseline: 0, style }));
  for (let index = 0, count = api.FPDFText_CountChars(textPage); index < count; index++) {
    const code = direct.FPDFText_GetUnicode(textPage, index);
    if (isSpace(code) || code === 0x0d || code === 0x0a) {
      // The spaces and line ends that PDFium adds are its own guesses, and so is the order of text that is not level.
      const isInOrder =
        style.direction.angle === 0 || direct.FPDFText_GetTextObject(textPage, index) === style.object;
      if (word && isInOrder && direct.FPDFText_IsGenerated(textPage, index) !== 1) word.hasSpace = true;
      word = undefined;
      continue;
    }
    const object = direct.FPDFText_GetTextObject(textPage, index);
    const isNewObject = object !== style.object;
    if (isNewObject) {
      direct.FPDFText_GetMatrix(textPage, index, scratch);
      const [a = 1, b = 0, c = 0, d = 1] = box;
      const fontSize = Math.abs(direct.FPDFText_GetFontSize(textPage, index));
      const hidden = direct.FPDFTextObj_GetTextRenderMode(object) === INVISIBLE;
      style = {
        object,
        direction:
          b === 0 && a > 0
            ? LEVEL
            : directionOf((Math.atan2(b, a) * 180) / Math.PI, hidden ? SKEW_DEGREES : 0),
        size: fontSize * Math.hypot(c, d),
        square: fontSize * Math.hypot(a, b),
        hidden,
      };
    }
    direct.FPDFText_GetLooseCharBox(textPage, index, scratch);
    direct.FPDFText_GetCharOrigin(textPage, index, scratch + ORIGIN_OFFSET, scratch + ORIGIN_OFFSET + 8);
    const { angle, cos, sin } = style.direction;
    const left = origin[0]! * cos + origin[1]! * sin;
    const baseline = origin[0]! * sin - origin[1]! * cos;
    const width = box[2]! - box[0]!;
    const height = box[1]! - box[3]!;
    // A Type 3 font, which draws its own glyphs, has a size that means nothing.
    const across = sin === 0 ? height : cos === 0 ? width : style.size;
    const size = across > style.size * 4 || (across < style.size / 8 && across > 1) ? across : style.size;
    // A slanted glyph's box is upright, and only its middle is the glyph's own.
    const right =
      sin === 0 || cos === 0
        ? Math.max(box[0]! * cos + box[3]! * sin, box[2]! * cos + box[1]! * sin)
        : (box[0]! + box[2]!) * cos + (box[1]! + box[3]!) * sin - left;

    const square = (style.square * size) / style.size;
    wasRepeat =
      (isNewObject || wasRepeat) &&
      recent.some(
        (other) =>
          other.code === code &&
          other.style !== style &&
          other.style.hidden === style.hidden &&
          other.style.direction.angle === angle &&
          isDrawnAgain(
            (left - other.left) / square,
            (baseline - other.baseline) / size,
            (right - left) / square,
          ),
      );
    if (wasRepeat) continue;
    const slot = recent[kept++ % RECENT]!;
    slot.code = code;
    slot.left = left;
    slot.baseline = baseline;
    slot.style = style;

    const isKnown =
      code === LINE_END_HYPHEN ||
      !(
        isMeaningless(code) ||
        (lastCode < 0x80 && isMisnamed(code, right - left, style.square)) ||
        direct.FPDFText_HasUnicodeMapError(textPage, index) === 1
      );
    const shown = code === LINE_END_HYPHEN ? 0x2d : code > 0xffff ? OTHER : code;
    // A font with no ToUnicode map may still use ASCII's codes, so a letter or a digit is kept for the search.
    const char = String.fromCharCode(isKnown || (code > 0x20 && code < 0x7f) ? shown : UNKNOWN);
    const gap = word ? (left - word.right) / size : Infinity;
    // The letters of a ligature share one place, and a slanted text's boxes are only estimates.
    const continuesWord = isNewObject
      ? Math.abs(gap) <= EM.touch && word?.hidden === style.hidden && word.angle === angle
      : left === lastLeft || (gap >= -EM.overlap && gap <= (sin === 0 || cos === 0 ? EM.touch : EM.space));
    // Invisible text that is read as level may be slanted, and leave its first glyph's line.
    const drift = Math.abs(baseline - (style.hidden ? lastBaseline : (word?.baseline ?? 0)));
    lastLeft = left;
    lastBaseline = baseline;
    if (word && continuesWord && drift <= size * EM.line) {
      word.text += char;
      word.right = right;
    } else {
      word = {
        text: char,
        hidden: style.hidden,
        angle,
        left,
        right,
        baseline,
        size,
        hasSpace: false,
        glyphs: isEditing ? [] : undefined,
        unknown: 0,
      };
      words.push(word);
    }
    word.glyphs?.push({
      x: origin[0]!,
      y: origin[1]!,
      char: isKnown && shown === OTHER ? String.fromCodePoint(code) : char,
      object,
      isMirrored: ((box[0]! + box[2]!) * sin - (box[1]! + box[3]!) * cos) / 2 - baseline > size * EM.space,
    });
    word.unknown += Number(
      !isKnown && (code !== lastCode || code === 0 || code === UNKNOWN || word.unknown === 0),
    );
    lastCode = code;
  }
  api.FPDFText_ClosePage(textPage);
  return words;
}
