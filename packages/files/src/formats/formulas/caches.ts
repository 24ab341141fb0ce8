// Charts, pivot tables, filters and drop-down lists keep copies of cells' values, and so of the results that had hidden digits.
import type { Meter } from '../../input/meter.js';
import { plainNumber } from '../../table/stored-number.js';
import { escapeAttribute, type XmlEdit, type XmlEdits } from '../../xml/edits.js';
import { readXml } from '../../xml/parse.js';
import type { Tag } from '../../xml/tag.js';
import { collisionSuffix } from '../replacement-formatter.js';

/** The masked text of each such result, by its old text. */
export type MaskedResults = ReadonlyMap<string, { readonly text: string; readonly isNumber: boolean }>;

/** The values of one series, field or filter. `isKey` where no two of them may be the same. */
interface CachedList {
  readonly name: string;
  readonly isNumber?: boolean;
  readonly isKey?: boolean;
  /** The whole list is in one text, as the choices of a drop-down list are. */
  readonly isJoined?: boolean;
}

const JOINED_ITEM = /(?<=^"|[,;(]"?)[^,;"()]+(?=[,"])/g;

/** Where an element stands: the names of the open elements, and which child of its parent each is. */
interface ElementPath {
  readonly names: readonly string[];
  readonly indexes: readonly number[];
}

/** The list that an element's attribute belongs to or, given no attribute, its text. */
export type FindCache = (path: ElementPath, attribute?: string) => CachedList | undefined;

/** Names the element that is `levels` above the innermost. */
export function ancestorKeyOf({ indexes }: ElementPath, levels: number): string {
  return indexes.slice(0, -levels).join();
}

/** An amount may equal someone's last digits by chance, so a list is masked only if half its values or more match. */
export async function maskXmlCaches(
  xml: AsyncIterable<string>,
  findCache: FindCache,
  results: MaskedResults,
  edits: XmlEdits,
  { limits }: Meter,
): Promise<void> {
  const path = { names: [] as string[], indexes: [] as number[] };
  const lists = new Map<string, { count: number; edits: XmlEdit[] }>();
  let sibling = 0;
  const add = (list: CachedList | undefined, value: string, start: number, end: number): void => {
    if (!list) return;
    const own = lists.get(list.name) ?? { count: 0, edits: [] };
    lists.set(list.name, own);
    own.count++;
    if (list.isJoined) {
      const items = value.match(JOINED_ITEM) ?? [];
      if (items.filter((item) => results.has(item)).length * 2 >= Math.max(items.length, 2))
        own.edits.push({
          start,
          end,
          xml: escapeAttribute(value.replace(JOINED_ITEM, (item) => results.get(item)?.text ?? item)),
        });
      return;
    }
    const masked = results.get(list.isNumber ? plainNumber(value) : value)?.text;
    if (masked === undefined) return;
    const rank = list.isKey ? own.edits.length : 0;
    const text = list.isNumber ? String(rank) : masked + collisionSuffix(rank + 1);
    own.edits.push({ start, end, xml: escapeAttribute(text) });
  };
  const listener = {
    open(tag: Tag): void {
      path.names.push(tag.name);
      path.indexes.push(sibling);
      sibling = 0;
      for (const { name, value, start, end } of tag.attributes())
        add(findCache(path, name), value, start, end);
    },
    text(text: string, start: number, end: number): void {
      add(findCache(path), text, start, end);
    },
    close(): void {
      path.names.pop();
      sibling = path.indexes.pop()! + 1;
    },
  };
  await readXml(xml, listener, limits, 'wholeFileBytes');
  for (const list of lists.values())
    if (list.edits.length * 2 >= list.count) for (const edit of list.edits) edits.add(edit);
}
