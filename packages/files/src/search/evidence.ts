// Whether a file's doubtful numbers are matches. A label is evidence, and so is the checksum: chance passes it once in
// ten, and three times of three once in a thousand.
import type { Doubt, FoundNumber } from './numbers.js';

/** With fewer, a majority may be chance. */
const FEWEST_VALID = 3;
/** With so many that fail for each that passes, they are serials, whatever hints at a person. */
const SERIALS_RATIO = 4;
/** The first values of a kind stand for all. */
const SAMPLE_SIZE = 2000;
const MOST_REMEMBERED = 100_000;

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

export function remember(ids: Set<string>, id: string): void {
  if (ids.size < MOST_REMEMBERED) ids.add(id);
}

export class Evidence {
  /** Those with no telling label, by the option that would take them, and those with a weaker clue, by that. */
  private readonly samples = {
    legacy: new Sample(),
    embedded: new Sample(),
    ambiguous: new Sample(),
    noise: new Sample(),
  };
  /** The valid ones that a label calls a person's, by their option, and the values that one calls something else. */
  private readonly labelled = {
    legacy: new Set<string>(),
    embedded: new Set<string>(),
    other: new Set<string>(),
  };
  /** The valid ones that are in doubt as text. A document's raw bytes have them again, which says no more of them. */
  readonly inText: Set<string> = new Set();

  add({ id, doubt }: FoundNumber): void {
    if (!doubt) return;
    const { samples, labelled } = this;
    const { option, isValid, clue } = doubt;
    if (isValid && clue !== 'noise') remember(this.inText, id);
    if (clue === 'ambiguous' || clue === 'noise') samples[clue].add(id, isValid);
    if (clue === 'other') remember(labelled.other, id);
    if (clue === 'personal' && isValid) remember(labelled[option], id);
    // A value counts once, though duplicate text has it again without its label.
    if (labelled.other.has(id) || this.isPersonal(id))
      for (const each of [samples.legacy, samples.embedded]) each.delete(id);
    // Raw bytes repeat the numbers that are not in doubt, which would make a majority.
    else if (clue !== 'noise' && clue !== 'personal') samples[option].add(id, isValid);
  }

  /** Whether a doubtful number is a match, by all that has been added. */
  supports(id: string, { option, isValid, clue }: Doubt): boolean {
    const { samples, labelled } = this;
    if (!isValid || clue === 'other') return false;
    if (clue === 'personal' || this.isPersonal(id)) return true;
    if (labelled.other.has(id)) return false;
    const hints = (own: 'ambiguous' | 'noise'): boolean =>
      (clue === own || samples[own].valid.has(id)) && !samples[own].areSerials;
    if (hints('ambiguous') || (hints('noise') && !this.inText.has(id))) return true;
    // Labelled numbers add to a majority, but cannot make one for the invoices in the next column.
    const { valid, invalid } = samples[option];
    return valid.size > invalid.size && valid.size + labelled[option].size >= FEWEST_VALID;
  }

  private isPersonal(id: string): boolean {
    return this.labelled.legacy.has(id) || this.labelled.embedded.has(id);
  }
}
