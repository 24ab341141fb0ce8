import { Parser } from 'htmlparser2';
import { Boxes } from '../../document/boxes.js';
import { RESIDUE, type Paragraphs, type Place, type Run } from '../../document/paragraph.js';

/** Elements that only format. Any other ends a paragraph. */
const INLINE = new Set([
  'a',
  'b',
  'big',
  'em',
  'font',
  'i',
  'mark',
  's',
  'small',
  'span',
  'strong',
  'sub',
  'sup',
  'u',
  'wbr',
  'o:p',
]);

/** The text, links and comments of a message's HTML body. */
export function readHtmlText(html: string, place: Place, paragraphs: Paragraphs): void {
  const boxes = new Boxes(paragraphs);
  let text = '';
  let cell: Run[] = [];
  let line = 1;
  const endParagraph = (): void => {
    const shown = text.replace(/[ \t\r\n]+/g, ' ').trim();
    text = '';
    if (shown === '') return;
    cell.push({ text: shown });
    paragraphs.addText(shown, place, line++);
  };
  new Parser({
    onopentag(name, attributes) {
      if (!INLINE.has(name)) endParagraph();
      if (name === 'td' || name === 'th') cell = [];
      else if (name === 'tr') boxes.end();
      for (const [key, value] of Object.entries(attributes))
        paragraphs.addText(value, { part: key === 'href' ? 'link' : 'other', isCopy: true }, line);
    },
    ontext: (piece) => (text += piece),
    oncomment: (comment) => {
      paragraphs.addText(comment, RESIDUE, line);
    },
    onclosetag(name) {
      if (!INLINE.has(name)) endParagraph();
      if (name === 'td' || name === 'th') boxes.add(cell, place, line);
    },
    onend: endParagraph,
  }).end(html);
}
