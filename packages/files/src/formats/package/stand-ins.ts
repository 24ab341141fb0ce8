import type { Cut } from '../../document/paragraph.js';
import type { Use } from './dialect.js';

/** All that a name may not hold in some format, or only between quotes. */
const NOT_IN_A_NAME = /[^\p{L}\p{N}_]/gu;
/** Before a cut: an odd number of quotes, or a bracket that is still open. */
const IN_STRING = /^[^"]*(?:"[^"]*"[^"]*)*"[^"]*$/;
const IN_BRACKETS = /\[[^\]]*$/;
/** After a cut in a string: the string is an address, as in INDIRECT("'A123456789'!B2"). */
const ENDS_SHEET_NAME = /^[^"]*!/;

/** Fits what hides a number to where it stands. Whatever refers to a name gets the same stand-in as the name. */
export class StandIns {
  private readonly aliases = new Map<string, string>();
  private readonly headings = new Map<string, string>();
  private readonly items = new Map<string, string>();
  /** How many numbers have wanted each text. */
  private readonly counts = new Map<string, number>();

  constructor(private readonly longestAlias: number = Infinity) {}

  /** `whole` is the text that the cut is in. */
  fit({ id, text, from, to }: Cut, use: Use, whole: string): string {
    const shown = (id && this.headings.get(id)) ?? text;
    switch (use) {
      case 'text':
        return shown;
      case 'url':
        return encodeURIComponent(shown);
      case 'page-header':
        return shown.replaceAll('&', '&&');
      case 'heading':
      case 'item':
        return id
          ? this.distinct(use === 'heading' ? this.headings : this.items, use, id, (count) =>
              count > 1 ? `${text} (${count})` : text,
            )
          : text;
      case 'formula':
      case 'open-formula': {
        const before = whole.slice(0, from);
        if (IN_STRING.test(before) && !ENDS_SHEET_NAME.test(whole.slice(to)))
          return shown.replaceAll('"', '""');
        // Table1[A123456789] names a heading, where a quote escapes a bracket.
        if (use === 'formula' && IN_BRACKETS.test(before)) return shown.replace(/[[\]#'@]/g, "'$&");
        break;
      }
      case 'name':
    }
    return id ? this.alias(id, text) : text.replace(NOT_IN_A_NAME, '_');
  }

  /** `A12345____`, or `A12345___2` for a second number with the same mask. */
  private alias(id: string, text: string): string {
    const name = text
      .replace(NOT_IN_A_NAME, '_')
      .replace(/^(?=\d|$)/, '_')
      .slice(0, this.longestAlias);
    return this.distinct(this.aliases, 'name', id, (count) =>
      count > 1 ? `${name.slice(0, -String(count).length - 1)}_${count}` : name,
    );
  }

  private distinct(
    chosen: Map<string, string>,
    kind: string,
    id: string,
    candidate: (count: number) => string,
  ): string {
    let text = chosen.get(id);
    if (text !== undefined) return text;
    const counter = `${kind} ${candidate(1).toLowerCase()}`;
    const count = (this.counts.get(counter) ?? 0) + 1;
    this.counts.set(counter, count);
    chosen.set(id, (text = candidate(count)));
    return text;
  }
}
