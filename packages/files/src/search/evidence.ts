// Whether a file's doubtful numbers are matches. A label is evidence, and so is the checksum: chance passes it once in
// ten, and three times of three once in a thousand.
import type { Doubt } from './doubt.js';
import type { FoundNumber } from './numbers.js';

type Finding = FoundNumber | { readonly id?: undefined; readonly doubt?: undefined };

/** With fewer, a majority may be chance. */
const FEWEST_VALID = 3;
/** With so many that fail for each that passes, they are serials, whatever hints at a person. */
const SERIALS_RATIO = 4;
/** The first values of a kind stand for all. */
const SAMPLE_SIZE = 2000;
const MOST_KNOWN = 250_000;

/** The different values of one kind. An invoice's number may be on each of its lines, and is one chance all the same. */
class Sample {
  readonly valid = new Set<string>();
  readonly invalid = new Set<string>();

  add(id: string, isValid: boolean): void {
    if (this.valid.size + this.invalid.size < SAMPLE_SIZE) (isValid ? this.valid : this.invalid).add(id);
  }

  get areSerials(): boolean {
    return this.invalid.size >= this.valid.size * SERIALS_RATIO;
  }
}

export class Evidence {
  /** By the option that would take them, and by their clue. */
  private readonly samples: Partial<Record<Doubt['option'] | NonNullable<Doubt['clue']>, Sample>> = {};
  /** Those with a label and, in a document, those that are not in doubt. */
  private readonly known = new Set<string>();
  /** Those that something touches in text. A document's raw bytes have them again, and that is no noise. */
  private readonly inText = new Set<string>();

  constructor(private readonly isDocument = false) {}

  add({ id, isLookAlike, doubt }: FoundNumber): void {
    const isKnown = doubt ? doubt.isValid && doubt.clue === 'personal' : this.isDocument && !isLookAlike;
    if (isKnown && this.known.size < MOST_KNOWN) this.known.add(id);
    if (!doubt) return;
    const { option, isValid, clue } = doubt;
    if (isValid && clue !== 'noise' && this.inText.size < SAMPLE_SIZE) this.inText.add(id);
    if (clue) this.sample(clue).add(id, isValid);
    if (clue !== 'personal' && clue !== 'other') this.sample(option).add(id, isValid);
  }

  /** A doubtful number loses its doubt if all that has been added supports it. */
  judge<Item extends Finding>(item: Item): Item {
    return item.doubt?.isValid && this.supports(item.id, item.doubt) ? { ...item, doubt: undefined } : item;
  }

  private supports(id: string, { option, clue }: Doubt): boolean {
    if (clue === 'personal' || (this.known.has(id) && (this.isDocument || clue !== 'other'))) return true;
    if (clue === 'other') return false;
    const hints = (own: 'ambiguous' | 'noise'): boolean =>
      (clue === own || this.sample(own).valid.has(id)) && !this.sample(own).areSerials;
    if (hints('ambiguous') || (hints('noise') && !this.inText.has(id))) return true;
    // Labelled numbers add to a majority, but cannot make one for the invoices in the next column.
    const { valid, invalid } = this.sample(option);
    return valid.size > invalid.size && valid.size + this.sample('personal').valid.size >= FEWEST_VALID;
  }

  private sample(kind: keyof Evidence['samples']): Sample {
    return (this.samples[kind] ??= new Sample());
  }
}

/** The numbers after a doubtful one wait with it, to keep their order, until there are so many. */
const MOST_WAITING = { others: 1000, doubtful: 20_000 };

/** Holds a file's doubtful numbers back until its evidence is in. One that is then still in doubt is to be counted. */
export class DoubtFilter<Item extends Finding> {
  private readonly evidence: Evidence;
  private waiting: Item[] = [];
  private mostWaiting = MOST_WAITING.others;

  /** A live pipe may never end, so a number is given as soon as the evidence so far supports it. */
  constructor(
    private readonly isDocument = false,
    private readonly isLive = false,
  ) {
    this.evidence = new Evidence(isDocument);
  }

  /** Those that can be given now. */
  pass(findings: Item[]): Item[] {
    const hasDoubt = findings.some(({ doubt }) => doubt);
    if (hasDoubt || this.isDocument) for (const each of findings) if (each.id) this.evidence.add(each);
    if (!hasDoubt && this.waiting.length === 0) return findings;
    const ready: Item[] = [];
    for (const each of findings) {
      const { doubt } = each;
      if (doubt?.isValid === false) continue;
      const isSettled = !doubt || doubt.clue === 'personal' || (doubt.clue === 'other' && !this.isDocument);
      if (isSettled && this.waiting.length === 0) ready.push(this.evidence.judge(each));
      else this.waiting.push(each);
    }
    if (!this.isLive && this.waiting.length < this.mostWaiting) return ready;
    return ready.concat(this.release(this.waiting.length >= MOST_WAITING.doubtful));
  }

  end(): Item[] {
    return this.release(true);
  }

  private release(isFinal: boolean): Item[] {
    const ready: Item[] = [];
    for (const each of this.waiting.splice(0)) {
      const judged = this.evidence.judge(each);
      if (!judged.doubt) ready.push(judged);
      else if (!isFinal) this.waiting.push(each);
      // It must not be weighed again in a document that holds this file.
      else ready.push({ ...each, doubt: { ...judged.doubt, clue: 'other' } });
    }
    this.mostWaiting = this.waiting.length + MOST_WAITING.others;
    return ready;
  }
}
