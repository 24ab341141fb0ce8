// Notices about a copy, which are yielded among its chunks. They are plain data, so that a thread can send them.
import type { Doubtful, ScanSummary, Skipped, Warning } from '../records.js';

/** The last item of every copy. */
export interface OutcomeNotice extends Pick<ScanSummary, 'pictures' | 'smallPictures' | 'picturesRead'> {
  readonly type: 'outcome';
  /** How many were masked. */
  readonly numbers: number;
  /** These two are left in the copy. */
  readonly lookAlikes: number;
  readonly doubtful: Doubtful | undefined;
}

export interface RedrawnNotice {
  readonly type: 'redrawn';
  /** Masked. It is empty if the file itself is the PDF. */
  readonly inside: readonly string[];
  readonly pages: readonly number[];
}

export type Notice = Skipped | Warning | RedrawnNotice | OutcomeNotice;

export interface Listeners {
  /** With this, a copy is given even if some of the file could not be read, such as a photo in a zip file. It is told of each. */
  readonly onUnread?: ((skipped: Skipped) => void) | undefined;
  readonly onWarning?: ((warning: Warning) => void) | undefined;
  /** Told how many look-alikes are left in a copy in which numbers were masked, if any are. */
  readonly onLookAlikes?: ((count: number) => void) | undefined;
  /** Told how many doubtful numbers are left in the copy, if any are. */
  readonly onDoubtful?: ((counts: Doubtful) => void) | undefined;
  /** Is given the pages of a PDF that became pictures, from 1. For a PDF in another file, `inside` leads to it. */
  readonly onRedrawn?: ((pages: readonly number[], inside?: readonly string[]) => void) | undefined;
}

/** Passes each notice to its listener, and yields only the chunks. */
export async function* tellListeners(
  items: AsyncIterable<Uint8Array | Notice>,
  { onUnread, onWarning, onLookAlikes, onDoubtful, onRedrawn }: Listeners,
): AsyncGenerator<Uint8Array> {
  for await (const item of items) {
    if (!('type' in item)) yield item;
    else if (item.type === 'warning') onWarning?.(item);
    else if (item.type === 'skipped') onUnread?.(item);
    else if (item.type === 'outcome') {
      if (item.numbers > 0 && item.lookAlikes > 0) onLookAlikes?.(item.lookAlikes);
      if (item.doubtful) onDoubtful?.(item.doubtful);
    } else if (item.inside.length > 0) onRedrawn?.(item.pages, item.inside);
    else onRedrawn?.(item.pages);
  }
}
