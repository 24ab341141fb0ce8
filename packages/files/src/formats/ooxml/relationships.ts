import type { Archive } from '../../zip/archive.js';
import { readPart } from '../package/open.js';

/** ISO/IEC 29500-2:2012, 9.3.2. */
export interface Relationship {
  readonly id: string | undefined;
  /** The last word of the relationship's type, such as `worksheet`. */
  readonly type: string;
  /** Its target, as the name of a zip entry. */
  readonly part: string;
}

/** The relationships of a part or, for `''`, of the package, from its relationships part (9.3.1). */
export async function readRelationships(archive: Archive, owner: string): Promise<Relationship[]> {
  const folder = folderOf(owner);
  const relationshipsPart = `${folder}_rels/${owner.slice(folder.length)}.rels`;
  const relationships: Relationship[] = [];
  if (!archive.find(relationshipsPart)) return relationships;
  await readPart(archive, relationshipsPart, {
    open(tag) {
      if (tag.name !== 'Relationship') return;
      const type = tag.attribute('Type') ?? '';
      const part = resolve(folder, tag.attribute('Target') ?? '');
      relationships.push({ id: tag.attribute('Id'), type: type.slice(type.lastIndexOf('/') + 1), part });
    },
  });
  return relationships;
}

export function folderOf(part: string): string {
  return part.slice(0, part.lastIndexOf('/') + 1);
}

export async function findMainPart(archive: Archive): Promise<string> {
  const relationships = await readRelationships(archive, '');
  return relationships.find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
}

/** Pictures of a page (ECMA-376 Part 1, 15.2.16). The package may have one, and so may any part. */
export async function findThumbnails(archive: Archive): Promise<string[]> {
  const thumbnails: string[] = [];
  for (const { name } of archive.directory.entries) {
    const owner = name.replace(/_rels\/([^/]*)\.rels$/i, '$1');
    for (const { type, part } of owner === name ? [] : await readRelationships(archive, owner))
      if (type === 'thumbnail') thumbnails.push(archive.find(part)?.name ?? part);
  }
  return thumbnails;
}

/** Resolves a relative reference (9.2.1) against its source part's folder. */
export function resolve(folder: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '' && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}
