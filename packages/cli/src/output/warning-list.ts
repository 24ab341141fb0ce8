import type { Messages } from '../messages/messages.js';

/** Of each kind. A thousand lines about photos would hide the one about a scanned roster. */
const MOST_LISTED = 10;

/** Warnings about files, for the end of a run: a few of each kind, and a count of the rest. */
export class WarningList {
  private readonly kinds = new Map<string, { readonly lines: string[]; unlisted: number }>();

  /** These kinds come first, in this order. */
  constructor(kinds: readonly string[] = []) {
    for (const kind of kinds) this.kinds.set(kind, { lines: [], unlisted: 0 });
  }

  add(kind: string, line: string, mostListed: number = MOST_LISTED): void {
    const own = this.kinds.get(kind) ?? { lines: [], unlisted: 0 };
    this.kinds.set(kind, own);
    if (own.lines.length < mostListed) own.lines.push(line);
    else own.unlisted++;
  }

  lines(messages: Messages): string[] {
    return [...this.kinds.values()].flatMap(({ lines, unlisted }) =>
      unlisted > 0 ? [...lines, messages.moreLikeThat(unlisted)] : lines,
    );
  }
}
