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
const MOST_REMEMBERED = 250_000;

/** The different values of one kind. An invoice's number may be on each of its lines, and is one chance all the same. */
class Sample {
  readonly valid = new Set<string>();
  readonly invalid = new Set<string>();

  add(id: string, isValid: boolean): void {
    if (this.valid.size + this.invalid.size < SAMPLE_SIZE) (isValid ? this.valid : this.invalid).add(id);
  }

  delete(id: string): void {
    this.valid.delete(id);
    this.invalid.delete(id);
  }

  get areSerials(): boolean {
    return this.invalid.size >= this.valid.size * SERIALS_RATIO;
  }
}

export class Evidence {
  /** Those with no telling label, by the option that would take them, and those with a weaker clue, by that. */
  private readonly samples = {
    legacy: new Sample(),
    embedded: new Sample(),
    ambiguous: new Sample(),
    noise: new Sample(),
  };
  /** The valid ones that a label calls a person's, by their option, and the values that a label calls something else. */
  private readonly labelled = {
    legacy: new Set<string>(),
    embedded: new Set<string>(),
    other: new Set<string>(),
  };
  /** In a document: the numbers that are not in doubt. */
  private readonly known = new Set<string>();
  /** Those that are in doubt as text. A document's raw bytes have them again, and that says nothing more of them. */
  private readonly inText = new Set<string>();

  constructor(private readonly isDocument = false) {}

  add({ id, isLookAlike, doubt }: FoundNumber): void {
    if (!doubt) {
      if (this.isDocument && !isLookAlike) remember(this.known, id);
      return;
    }
    const { samples, labelled } = this;
    const { option, isValid, clue } = doubt;
    if (isValid && clue !== 'noise') remember(this.inText, id);
    if (clue === 'ambiguous' || clue === 'noise') samples[clue].add(id, isValid);
    if (clue === 'other' || (clue === 'personal' && isValid))
      remember(labelled[clue === 'other' ? clue : option], id);
    // A value has one voice, though duplicate text has it again without its label.
    if (labelled.other.has(id) || this.isPersonal(id))
      for (const each of [samples.legacy, samples.embedded]) each.delete(id);
    // Raw bytes repeat the numbers that are not in doubt, which would make a majority.
    else if (clue !== 'noise' && clue !== 'personal') samples[option].add(id, isValid);
  }

  addIfTaken(found: FoundNumber): void {
    if (!this.judge(found).doubt) remember(this.known, found.id);
  }

  /** Whether it stands alone only because markup has split the word that it is in. */
  isPieceOfWord({ id, mayBePiece }: FoundNumber): boolean {
    return mayBePiece === true && this.inText.has(id) && !this.known.has(id);
  }

  /** A doubtful number loses its doubt if all that has been added supports it. */
  judge<Item extends Finding>(item: Item): Item {
    return item.doubt?.isValid && this.supports(item.id, item.doubt) ? { ...item, doubt: undefined } : item;
  }

  private isPersonal(id: string): boolean {
    return this.labelled.legacy.has(id) || this.labelled.embedded.has(id);
  }

  private supports(id: string, { option, clue }: Doubt): boolean {
    const { samples, labelled } = this;
    if (clue === 'personal' || this.known.has(id)) return true;
    if (clue === 'other' && !this.isDocument) return false;
    if (this.isPersonal(id)) return true;
    if (clue === 'other' || labelled.other.has(id)) return false;
    const hints = (own: 'ambiguous' | 'noise'): boolean =>
      (clue === own || samples[own].valid.has(id)) && !samples[own].areSerials;
    if (hints('ambiguous') || (hints('noise') && !this.inText.has(id))) return true;
    // Labelled numbers add to a majority, but cannot make one for the invoices in the next column.
    const { valid, invalid } = samples[option];
    return valid.size > invalid.size && valid.size + labelled[option].size >= FEWEST_VALID;
  }
}

function remember(ids: Set<string>, id: string): void {
  if (ids.size < MOST_REMEMBERED) ids.add(id);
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
  pass(all: Item[]): Item[] {
    const findings = this.isDocument
      ? all.filter((each) => !each.id || !this.evidence.isPieceOfWord(each))
      : all;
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
    // In a document, a number that is taken in one place is known in all.
    for (const each of this.isDocument ? this.waiting : []) if (each.doubt) this.evidence.addIfTaken(each);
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
