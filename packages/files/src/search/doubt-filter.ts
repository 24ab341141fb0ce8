import { Evidence, remember } from './evidence.js';
import type { FoundNumber } from './numbers.js';

export interface OtherFinding {
  readonly id?: undefined;
  readonly doubt?: undefined;
}
type AnyFinding = FoundNumber | OtherFinding;

/** The findings after a doubtful number wait with it, to keep their order, until there are so many. */
const MOST_WAITING = { others: 1000, doubtful: 20_000 };

interface DoubtFilterOptions {
  /** For a document, in which a known number counts anywhere: whether one has been given already. */
  readonly wasGiven?: ((id: string) => boolean) | undefined;
  /** A live pipe may never end, so a number is given as soon as the evidence so far supports it. */
  readonly isLive?: boolean | undefined;
}

/** Holds a file's doubtful numbers back until its evidence is in. One that is given with its doubt is to be counted. */
export class DoubtFilter<Item extends AnyFinding> {
  private readonly evidence = new Evidence();
  private readonly waiting: Item[] = [];
  private readonly counted = new Set<string>();
  private mostWaiting = MOST_WAITING.others;

  constructor(private readonly options: DoubtFilterOptions = {}) {}

  /** Those that can be given now. */
  pass(findings: Item[]): Item[] {
    const { evidence, waiting, options } = this;
    if (evidence.inText.size === 0 && waiting.length === 0 && !findings.some(({ doubt }) => doubt))
      return findings;
    const ready: Item[] = [];
    for (const each of findings) {
      if (each.id) evidence.add(each);
      if (each.doubt?.isValid === false) continue;
      // It stands alone only because markup has split its word.
      if (each.id && !each.doubt && each.mayBePiece && evidence.inText.has(each.id)) continue;
      const clue = each.doubt?.clue;
      const isSettled = !each.doubt || clue === 'personal' || (clue === 'other' && !options.wasGiven);
      if (!isSettled || waiting.length > 0) waiting.push(each);
      else ready.push(clue === 'personal' ? { ...each, doubt: undefined } : each);
    }
    if (!options.isLive && waiting.length < this.mostWaiting) return ready;
    return ready.concat(this.release(waiting.length >= MOST_WAITING.doubtful));
  }

  end(): Item[] {
    return this.release(true);
  }

  private release(isFinal: boolean): Item[] {
    const { evidence, waiting, counted } = this;
    const { wasGiven } = this.options;
    const isSupported = ({ id, doubt }: AnyFinding): boolean => !doubt || evidence.supports(id, doubt);
    const known = new Set(wasGiven && waiting.filter(isSupported).map(({ id }) => id));
    const ready: Item[] = [];
    for (const each of waiting.splice(0)) {
      const { id, doubt } = each;
      if (!doubt) ready.push(each);
      else if (isSupported(each) || known.has(id) || (wasGiven?.(id) && !counted.has(id)))
        ready.push({ ...each, doubt: undefined });
      else if (!isFinal) waiting.push(each);
      else {
        remember(counted, id);
        // It must not be weighed again in a document that holds this file.
        ready.push({ ...each, doubt: { ...doubt, clue: 'other' } });
      }
    }
    this.mostWaiting = waiting.length + MOST_WAITING.others;
    return ready;
  }
}
