// A PDF has lines and no paragraphs or cells, so these are guessed from its text.
import { MANY_DIGITS, SHORTEST_NUMBER, type Paragraphs, type Place } from '../../document/paragraph.js';

const ALPHANUMERIC = '0-9A-Za-z０-９Ａ-Ｚａ-ｚ';
/** PDFium's mark for a hyphen at the end of a line, with which it joins the next line on. */
// eslint-disable-next-line no-control-regex -- that mark is a control character
const LINE_END_HYPHEN = /[\x02\ufffe]/g;
/** The start of a number at the end of a line, and then lines that go on with it. */
const WRAPPED = new RegExp(
  `(?<![${ALPHANUMERIC}])[A-Za-zＡ-Ｚａ-ｚ][${ALPHANUMERIC}]{0,8}(?=((?: ?\\n[${ALPHANUMERIC}]{1,9}(?![${ALPHANUMERIC}])){1,9}))`,
  'g',
);
/** Ten single characters with space between them, and no longer number after them. */
const BOXED = new RegExp(
  `(?<![${ALPHANUMERIC}])[A-Za-zＡ-Ｚａ-ｚ](?:\\s{1,4}[${ALPHANUMERIC}]){9}(?![${ALPHANUMERIC}]|\\s\\d\\d)`,
  'g',
);

/** `isInvisible` tells of the character at an offset in `pageText`. */
export function addLines(
  pageText: string,
  page: number,
  isInvisible: (offset: number) => boolean,
  paragraphs: Paragraphs,
): void {
  // The same length as the page's text, so that offsets hold.
  const text = pageText.replaceAll('\r\n', ' \n').replace(LINE_END_HYPHEN, '\u00ad');
  let [offset, line] = [0, 1];
  const starts: number[] = [];
  for (const content of text.split('\n')) {
    const digits = content.length < SHORTEST_NUMBER ? -1 : content.search(MANY_DIGITS);
    if (digits >= 0) paragraphs.addText(content, { page, hidden: isInvisible(offset + digits) }, line);
    starts.push(offset);
    offset += content.length + 1;
    line++;
  }

  const addJoined = (joined: string, at: number, place: Place): void => {
    const index = starts.findLastIndex((start) => start <= at);
    paragraphs.addText(
      joined,
      { ...place, page, hidden: isInvisible(at) },
      index + 1,
      at - starts[index]! + 1,
    );
  };
  for (const { 0: start, 1: rest = '', index } of text.matchAll(WRAPPED)) {
    const joined = rest
      .split(/\s+/)
      .reduce((soFar, more) => (soFar.length < SHORTEST_NUMBER ? soFar + more : soFar), start);
    if (joined.length === SHORTEST_NUMBER) addJoined(joined, index, {});
  }
  // With single spaces, the line itself has shown it already.
  for (const { 0: boxed, index } of text.matchAll(BOXED))
    addJoined(boxed.replace(/\s/g, ''), index, { isCopy: true });
}
