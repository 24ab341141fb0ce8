import type { Archive } from '../../zip/archive.js';
import { readPart } from '../office-package.js';

/** One of a part's relationships. */
export interface Link {
  readonly id: string | undefined;
  /** The last word of the relationship's type, such as `worksheet`. */
  readonly type: string;
  readonly part: string;
}

/** The links of a part or, for `''`, of the package. */
export async function readLinks(archive: Archive, owner: string): Promise<Link[]> {
  const folder = owner.slice(0, owner.lastIndexOf('/') + 1);
  const index = `${folder}_rels/${owner.slice(folder.length)}.rels`;
  const links: Link[] = [];
  if (!archive.find(index)) return links;
  await readPart(archive, index, {
    open(tag) {
      if (tag.name !== 'Relationship') return;
      const type = tag.attribute('Type') ?? '';
      const part = resolve(folder, tag.attribute('Target') ?? '');
      links.push({ id: tag.attribute('Id'), type: type.slice(type.lastIndexOf('/') + 1), part });
    },
  });
  return links;
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
