// The files that have been chosen. A browser tells a file's name, or its path from the folder that was chosen, but
// never where it is. So a name alone does not show that two files are one.
import { UniqueNames } from '../../../files/src/formats/unique-names.js';
import type { Picked } from '../parts/dropped-files.js';
import { fingerprintOf } from './file-changes.js';

/** Why a file is not to be searched. */
export type SetAside = 'cancelled' | 'changed';

export interface Listed extends Picked {
  /** As the browser gave it. `name` differs if another file had taken that. */
  readonly path: string;
  readonly setAside?: SetAside | undefined;
  /** Earlier files that it may be a mended version of. Only the person knows. */
  readonly mayReplace?: readonly (File | undefined)[];
}

/** Of the files that have a namesake, as they are on disk now. */
type Fingerprints = ReadonlyMap<File | undefined, number | undefined>;

const baseOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

function byBase(files: readonly Listed[]): Map<string, Listed[]> {
  const groups = new Map<string, Listed[]>(files.map(({ path }) => [baseOf(path), []]));
  for (const each of files) groups.get(baseOf(each.path))!.push(each);
  return groups;
}

export async function readNamesakes(
  present: readonly Listed[],
  more: readonly Picked[],
): Promise<Fingerprints> {
  const earlier = byBase(present);
  const fingerprints = new Map<File, number | undefined>();
  for (const picked of more) {
    const namesakes = earlier.get(baseOf(picked.name));
    for (const { file } of namesakes ? [picked, ...namesakes] : [])
      if (file && !fingerprints.has(file)) fingerprints.set(file, await fingerprintOf(file));
  }
  return fingerprints;
}

/** A file takes the place of one with its path that has changed, and is not added twice. Any other is kept apart. */
export function addFiles(
  present: readonly Listed[],
  more: readonly Picked[],
  fingerprints: Fingerprints,
): Listed[] {
  const isOutdated = ({ file }: Listed): boolean =>
    fingerprints.has(file) && fingerprints.get(file) === undefined;
  const identityOf = ({ file }: Picked): string => `${file?.lastModified} ${fingerprints.get(file)}`;
  // An entry that the browser would not open is replaced by a new try at it.
  const tried = new Set(more.flatMap(({ name }) => [name, name.split('/')[0]]));
  const kept = present
    .filter(({ path, file }) => file ?? !tried.has(path))
    .map((each): Listed => (isOutdated(each) ? { ...each, setAside: 'changed' } : each));
  const all = new Map(kept.map((each) => [each.name, each]));
  const earlier = byBase(kept);
  const names = new UniqueNames([...all.keys()]);
  for (const picked of more) {
    const { name: path } = picked;
    const namesakes = earlier.get(baseOf(path))?.filter((each) => all.get(each.name) === each) ?? [];
    const atPath = namesakes.filter((each) => each.path === path);
    const same = atPath.find(
      (each) => fingerprints.get(each.file) !== undefined && identityOf(each) === identityOf(picked),
    );
    const replaced = same ?? atPath.find(({ setAside }) => setAside === 'changed');
    if (same && !same.setAside) continue;
    // A file of a folder may be chosen by itself once it has been mended, and then comes with no path.
    const mayReplace = (replaced ? [] : namesakes)
      .filter((each) => each.path === path || each.setAside === 'changed')
      .map(({ file }) => file);
    const name = replaced?.name ?? names.take(path);
    all.set(name, { ...picked, name, path, mayReplace });
  }
  return [...all.values()];
}

/** The person has said that `newer` is a version of `older`, so it takes that one's name. */
export function replaceFile(files: readonly Listed[], older: Listed, newer: Listed): Listed[] {
  return files
    .filter(({ name }) => name !== newer.name)
    .map((each) =>
      each.name === older.name ? { name: each.name, path: each.path, file: newer.file } : each,
    );
}

/** With no `cause`, they are to be searched again. */
export function setAside(files: readonly Listed[], which: readonly Listed[], cause?: SetAside): Listed[] {
  const chosen = new Set(which.map(({ file }) => file));
  return files.map((each) => (chosen.has(each.file) ? { ...each, setAside: cause } : each));
}
