/** Past this many, a number may be reported twice rather than take more memory. */
const MOST_REMEMBERED = 500_000;

/** Holds back the numbers in a document's duplicate text, such as caches, until it is known which are nowhere else. */
export class DuplicateFilter<
  Hit extends { readonly id: string; readonly isDuplicate?: boolean | undefined },
> {
  /** The latest that were reported, and those before them. A mailbox repeats a number soon after it. */
  private seen = new Set<string>();
  private older = new Set<string>();
  private readonly held = new Map<string, Hit>();

  /** Whether to report it now. */
  admit(hit: Hit): boolean {
    if (this.seen.size >= MOST_REMEMBERED / 2) [this.older, this.seen] = [this.seen, new Set()];
    const { seen, held } = this;
    if (!hit.isDuplicate) {
      seen.add(hit.id);
      held.delete(hit.id);
      return true;
    }
    if (this.has(hit.id)) return false;
    if (held.size >= MOST_REMEMBERED) return true;
    held.set(hit.id, hit);
    return false;
  }

  has(id: string): boolean {
    return this.seen.has(id) || this.older.has(id) || this.held.has(id);
  }

  /** Those that were found only in duplicate text. */
  unmatched(): Hit[] {
    return Array.from(this.held.values(), (hit) => ({ ...hit, isDuplicate: false }));
  }
}
