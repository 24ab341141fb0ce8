import type { Run } from '../../document/paragraph.js';

/** What Outlook and Gmail write where a picture stands. */
const PICTURE_MARK = /(\[(?:cid|image):[^\]\n]*\])/;

/** A message's plain text. The mark of a picture is not its sender's text. */
export function runsOfBody(text: string): Run[] {
  let end = 0;
  return text.split(PICTURE_MARK).map((piece, index) => ({
    text: piece,
    isCode: index % 2 === 1,
    offset: (end += piece.length) - piece.length,
  }));
}
