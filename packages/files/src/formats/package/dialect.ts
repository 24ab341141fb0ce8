// What OOXML and ODF each have to say about a package, for it to be searched or edited.
import type { Paragraphs, Run } from '../../document/paragraph.js';
import type { Size } from '../../document/pictures.js';
import type { XmlEdit } from '../../xml/edits.js';
import type { XmlListener } from '../../xml/parse.js';
import type { Tag } from '../../xml/tag.js';
import type { Archive } from '../../zip/archive.js';
import type { Entry } from '../../zip/directory.js';
import type { Places } from '../markup/places.js';
import type { Embedded } from './embedded.js';

export interface Dialect {
  /** Puts the entries in the order in which they must be read. */
  readonly order: (entry: Entry) => number;
  /** `undefined` for an entry that is not XML. */
  readonly listen: (entry: Entry, sink: Sink) => PartListener | undefined;
  /** For an entry that is not XML: whether it is known to hide no one's text. */
  readonly isHarmless: (name: string) => boolean;
  /** The size of each picture on the page, by its name in lower case. Ask once the XML has been read. */
  readonly findSizesShown: () => Promise<ReadonlyMap<string, Size>>;
  /** Something that the document needs is missing. */
  readonly isDamaged: boolean;
  /** The document has more in it than its listeners can read. */
  readonly isPartlyUnsupported?: boolean;
  /** A picture of the old page, or anything else that is stale once the text changes. */
  readonly isStale: (name: string) => boolean;
  /** The pictures that stand for embedded files, where those cannot be dropped. Ask once the XML has been read. */
  readonly findObjectPreviews?: () => Promise<string[]>;
  /** The part that an element of an index of parts lists or links to. */
  readonly listedPart: (index: string, tag: Tag) => string | undefined;
  /** How long a number's stand-in in a name may be. */
  readonly longestAlias?: number;
}

export type OpenDialect = (archive: Archive) => Promise<Dialect>;

export interface Sink {
  readonly paragraphs: Paragraphs;
  /** Only then do runs need an `origin`. */
  readonly isEditing: boolean;
  readonly embedded?: Embedded;
  /** For a file that is searched as plain text too. */
  readonly places?: Places;
}

export interface PartListener extends XmlListener {
  /** Passes on the paragraphs that damage has left open. */
  abandon(): void;
}

/**
 * What a text is for, which decides how a number in it can be hidden.
 * - `name`: other parts refer to it, and it may not hold `*`.
 * - `heading`, `item`: it must differ from its fellows; a heading must also equal its cell.
 */
export type Use = 'text' | 'name' | 'url' | 'formula' | 'open-formula' | 'page-header' | 'heading' | 'item';

export interface Origin {
  readonly use: Use;
  /** As it is in the file, where the run's own text has codes blanked out. */
  readonly text?: string;
  /** The edits that give the run this text. */
  readonly rewrite: (text: string) => XmlEdit[];
  /** Those edits are known only once all of the part has been read. */
  readonly reachesAhead?: boolean;
}

export interface XmlRun extends Run {
  readonly origin?: Origin | undefined;
}
