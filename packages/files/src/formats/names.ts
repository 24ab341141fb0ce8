// The names of files and entries.
import { applyCuts, type Cut } from '../document/cuts.js';
import { cutsIn, type Masker } from './format.js';

/** What Windows allows in no name. */
// eslint-disable-next-line no-control-regex -- nor does it allow these
const NOT_IN_A_FILE_NAME = /[\0-\x1f"*/:<>?\\|]/g;
const SEPARATOR = /([/\\])/;

export function fitFileName({ text }: Cut): string {
  return text.replace(NOT_IN_A_FILE_NAME, '_');
}

export function maskName(name: string, masker: Pick<Masker, 'covers'>): string {
  return applyCuts(name, cutsIn(name, masker), fitFileName);
}

/** A name that has no number stays, and one that has gets `(2)` if another in its folder has taken its mask. */
export function maskNames(paths: readonly string[], masker: Pick<Masker, 'covers'>): string[] {
  /** By the path up to and with a name. */
  const masks = new Map<string, string>();
  const taken = new Set<string>();
  const stepsOf = (path: string): { folder: string; name: string }[] => {
    let folder = '';
    return path
      .split(SEPARATOR)
      .map((name) => ({ folder: (folder += name).slice(0, folder.length - name.length), name }));
  };
  const all = paths.map(stepsOf);
  for (const { folder, name } of all.flat()) taken.add(folder + name.toLowerCase());

  const counts = new Map<string, number>();
  const choose = (folder: string, name: string): string => {
    const mask = maskName(name, masker);
    if (mask === name) return name;
    // A replacement may leave no name, or one that means another folder.
    const first = /^\.{0,2}$/.test(mask) ? '_' : mask;
    let [chosen, count] = [first, counts.get(folder + first) ?? 1];
    while (taken.has(folder + chosen.toLowerCase()))
      chosen = first.replace(/(?:\.tar)?(?:\.\w+)?$/, ` (${++count})$&`);
    counts.set(folder + first, count);
    taken.add(folder + chosen.toLowerCase());
    return chosen;
  };
  return all.map((steps) =>
    steps
      .map(({ folder, name }) => {
        if (!masks.has(folder + name)) masks.set(folder + name, choose(folder, name));
        return masks.get(folder + name);
      })
      .join(''),
  );
}
