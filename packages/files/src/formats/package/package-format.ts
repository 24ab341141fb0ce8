// The interface that OOXML and ODF each implement, so that one reader and one editor serve both.
import type { Paragraphs } from '../../document/paragraph.js';
import type { Size } from '../../document/pictures.js';
import type { XmlEdits } from '../../xml/edits.js';
import type { XmlListener } from '../../xml/parse.js';
import type { Shortcut } from '../../xml/shortcut.js';
import type { Tag } from '../../xml/tag.js';
import type { Archive } from '../../zip/archive.js';
import type { ZipEntry } from '../../zip/directory.js';
import type { Masker } from '../format.js';
import type { LineColumnTracker } from '../markup/line-column-tracker.js';
import type { EmbeddedFiles } from './embedded.js';

/** The picture that is shown for an embedded object or a drawing. `object` names a part or a folder. */
export interface Preview {
  readonly object: string;
  readonly preview: string;
  /** The program draws it again, so a stale one is dropped, and not made blank. */
  readonly isRedrawn?: boolean;
}

export interface PackageFormat {
  /** A sort key: entries with lower ones are read first. */
  readonly order: (entry: ZipEntry) => number;
  /** `undefined` for an entry that is not XML. */
  readonly listen: (entry: ZipEntry, sink: TextSink) => PartListener | undefined;
  /** Whether a part has the column headings of a table or a pivot cache, which must differ from one another. */
  readonly hasHeadings?: (name: string) => boolean;
  /** For an entry that is not XML: whether it is known to hide no one's text. */
  readonly isHarmless: (name: string) => boolean;
  /** The size of each picture on the page, by its name in lower case. Ask once the XML has been read. */
  readonly findSizesShown: () => Promise<ReadonlyMap<string, Size>>;
  /** Something that the document needs is missing. */
  readonly isDamaged: boolean;
  /** The document has more in it than its listeners can read. */
  readonly isPartlyUnsupported?: boolean;
  /** Whether a part is dropped from any edited copy, as a thumbnail is. */
  readonly isAlwaysDropped: (name: string) => boolean;
  /** Those that only their relationships tell from other pictures. They are dropped too. */
  readonly findThumbnails?: () => Promise<string[]>;
  /** Adds to the edits of a workbook's parts, once all have been read. It returns the parts that this makes stale. */
  readonly editCells: (
    editsOf: (part: string) => XmlEdits,
    masker: Masker,
    hasDigitColumns: boolean,
  ) => Promise<ZipEntry[]>;
  /** For each kind of digital signature: its own parts, and the parts that it signs. */
  readonly signatures: readonly { readonly parts: RegExp; readonly signs: RegExp }[];
  /** Ask once the XML has been read. */
  readonly findPreviews: () => Promise<Preview[]>;
  /** The part that a relationship, a content type override or a manifest entry in the part `owner` refers to. */
  readonly referredPart: (owner: string, tag: Tag) => string | undefined;
  /** How long a number's alias in a name may be. */
  readonly longestAlias?: number;
}

export type OpenPackageFormat = (archive: Archive) => Promise<PackageFormat>;

/** Where a listener puts what it reads. */
export interface TextSink {
  readonly paragraphs: Paragraphs;
  /** Only then do runs need an `origin`. */
  readonly isEditing: boolean;
  readonly embedded?: EmbeddedFiles;
  /** For a file that is searched as plain text too. */
  readonly places?: LineColumnTracker;
}

export interface PartListener extends XmlListener {
  /** Passes on the paragraphs that damage has left open. */
  abandon(): void;
  /** Reads plain elements without the parser. The parser's offsets then leave those out. */
  readonly shortcut?: Shortcut;
}
