const ALPHANUMERIC = /[0-9A-Za-z]/;
const FULL_WIDTH_ALPHANUMERIC = /[０-９Ａ-Ｚａ-ｚ]/;

/** No escape is longer, or holds a space or a line end. @taiwan-id/files relies on this to match in a stream. */
const LONGEST_ESCAPE = 64;

const HEX = '[0-9A-Fa-f]';
/** The escape character itself, and the ways that logs spell it. */
const ESC = String.raw`(?:\x1b|\\(?:e|033|x1[bB]|u001[bB])|\^\[|#033|%1[bB])`;
const ESCAPES = [
  `%(?:25)*${HEX}{2}`, // URL encoding, once or more
  `%u${HEX}{4}`,
  String.raw`\\(?:[0abfnrtv]|[0-3][0-7]{2}|x${HEX}{2}|u${HEX}{4}|U${HEX}{8})`, // string literals
  '=(?:0[9AD]|[2-9A-F][0-9A-F])', // quoted-printable
  String.raw`\^[A-Z]`, // a control character, as `cat -v` writes it
  // A Big5 character of which only the first byte was escaped: 名 is %A6W.
  String.raw`(?:(?:%(?:25)*|\\x)[A-Fa-f]${HEX}|=[A-F][0-9A-F]|\\(?:2[4-7]|3[0-7])[0-7])[A-Za-z]`,
  '#0(?:11|12|15)', // tab and line ends, as syslog writes them
  String.raw`${ESC}(?:\[[0-9;:?]*[A-Za-z]|\(B)`, // terminal codes
];
const ENDS_WITH_ESCAPE = new RegExp(`(?:${ESCAPES.join('|')})$`);

/** Whether `text.slice(start, end)` is a whole word, and not a piece of a longer one. */
export function standsAlone(text: string, start: number, end: number): boolean {
  if (continues(text.charAt(end - 1), text.charAt(end))) return false;
  if (!continues(text.charAt(start), text.charAt(start - 1))) return true;
  return ENDS_WITH_ESCAPE.test(text.slice(Math.max(0, start - LONGEST_ESCAPE), start));
}

/** A full-width neighbour continues only a full-width word. */
function continues(edge: string, neighbour: string): boolean {
  return (
    ALPHANUMERIC.test(neighbour) ||
    (FULL_WIDTH_ALPHANUMERIC.test(neighbour) && FULL_WIDTH_ALPHANUMERIC.test(edge))
  );
}
