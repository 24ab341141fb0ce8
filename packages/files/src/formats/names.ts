// Masks the names of files and of archives' entries.
import { applyTextEdits, textEditsOf, type TextEdit } from '../document/redactions.js';
import type { Encoding } from '../records.js';
import { decodeName } from '../text/names.js';
import { reencode } from '../text/splice.js';
import type { Masker } from './format.js';
import { UniqueNames } from './unique-names.js';

/** What Windows allows in no name. */
// eslint-disable-next-line no-control-regex -- nor does it allow these
const NOT_IN_A_FILE_NAME = /[\0-\x1f"*/:<>?\\|]/g;
const PATH_SEGMENT = /[^/\\]+/g;

export function fitFileName({ text }: TextEdit): string {
  return text.replace(NOT_IN_A_FILE_NAME, '_');
}

export function maskName(name: string, masker: Pick<Masker, 'findRedactions'>): string {
  const redactions = masker.findRedactions({ runs: [{ text: name }], place: {}, line: 1, isFileName: true });
  return applyTextEdits(name, redactions.flatMap(textEditsOf), fitFileName);
}

/** Replaces each name in a path that starts in the folder `from`. `rename` is told the name's own folder. */
function mapSegments(
  path: string,
  from: readonly string[],
  rename: (name: string, folder: string) => string,
): string {
  const folder = [...from];
  return path.replace(PATH_SEGMENT, (name) => {
    if (name === '..') folder.pop();
    if (name === '.' || name === '..') return name;
    const renamed = rename(name, folder.map((each) => `${each}/`).join(''));
    folder.push(name);
    return renamed;
  });
}

/** A name that has no number stays, and one that has gets `(2)` if another in its folder has taken its mask. */
export class MaskedPaths {
  /** Each name's mask, by the name's whole path. */
  private readonly masks = new Map<string, string>();
  private readonly names = new UniqueNames();

  constructor(
    paths: readonly string[],
    private readonly masker: Pick<Masker, 'findRedactions'>,
  ) {
    for (const path of paths) {
      mapSegments(path, [], (name, folder) => {
        this.names.reserve(name, folder);
        return name;
      });
    }
    // Numbered in the order of the files, even if a link asks about a later file first.
    for (const path of paths) this.of(path);
  }

  of(path: string): string {
    return mapSegments(path, [], (name, folder) => this.maskOf(name, folder));
  }

  /** Where a symbolic link must lead, now that its target or a folder on the way has been renamed. */
  targetOf(link: string, target: string): string {
    const from = target.startsWith('/')
      ? []
      : (link.match(PATH_SEGMENT) ?? []).filter((name) => name !== '.').slice(0, -1);
    return mapSegments(target, from, (name, folder) => this.maskOf(name, folder));
  }

  private maskOf(name: string, folder: string): string {
    if (!this.masks.has(folder + name)) this.masks.set(folder + name, this.choose(name, folder));
    return this.masks.get(folder + name)!;
  }

  private choose(name: string, folder: string): string {
    const mask = maskName(name, this.masker);
    if (mask === name) return name;
    // A replacement may leave no name, or one that means another folder.
    return this.names.take(/^\.{0,2}$/.test(mask) ? '_' : mask, folder);
  }
}

/** What `change` makes of a stored name or note. It is `stored` itself if nothing changes. */
export function changeStored(
  stored: Uint8Array,
  encoding: Encoding,
  change: (text: string) => string,
): Uint8Array {
  const old = decodeName(stored, encoding);
  const text = change(old);
  return text === old ? stored : reencode(text, stored, encoding);
}
