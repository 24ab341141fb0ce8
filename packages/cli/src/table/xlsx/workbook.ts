import { posix } from 'node:path';
import { codeOf, Failure } from '../../failure.js';
import type { Source } from '../../input/source.js';
import { enforceWorkbookLimit } from '../limits.js';
import type { Table } from '../table.js';
import { Archive } from './archive.js';
import { readSharedStrings, readSheet } from './cells.js';
import { readXml } from './xml.js';

interface Link {
  readonly id: string | undefined;
  /** The last word of the relationship's type, such as `worksheet`. */
  readonly type: string;
  readonly part: string;
}

/** The wanted sheets of an .xlsx file, by name or position; all of them if none is named. */
export async function* readWorkbook(
  source: Source,
  wanted: readonly string[],
  onProgress: (done: number, total: number) => void,
): AsyncGenerator<Table> {
  let archive: Archive | undefined;
  try {
    archive = await Archive.open(source, onProgress);
    const main =
      (await readLinks(archive, '')).find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
    if (!/workbook[^/]*\.xml$/i.test(main) || archive.sizeOf(main) === undefined) {
      throw new Failure((messages) => messages.notAWorkbook);
    }
    const links = await readLinks(archive, main);
    const sheets = pickSheets(await listSheets(archive, main), wanted);
    const stringsPart = links.find(({ type }) => type === 'sharedStrings')?.part ?? '';
    const stringsSize = archive.sizeOf(stringsPart) ?? 0;
    enforceWorkbookLimit('text', stringsSize);
    const strings = stringsSize > 0 ? await readSharedStrings(archive.read(stringsPart)) : [];

    for (const { name, id } of sheets) {
      const link = links.find((each) => each.id === id);
      if (!link) throw new Error(`the sheet ${name} is missing`);
      if (link.type === 'worksheet')
        yield { sheet: name, batches: blameDamage(readSheet(archive.read(link.part), strings)) };
    }
  } catch (error) {
    throw asDamage(error);
  } finally {
    archive?.close();
  }
}

async function readLinks(archive: Archive, owner: string): Promise<Link[]> {
  const folder = posix.dirname(owner);
  const index = posix.join(folder, '_rels', `${posix.basename(owner)}.rels`);
  const links: Link[] = [];
  if (archive.sizeOf(index) === undefined) return links;
  await readXml(archive.read(index), {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const part = posix.resolve('/', folder, attribute('Target') ?? '').slice(1);
      links.push({ id: attribute('Id'), type: posix.basename(attribute('Type') ?? ''), part });
    },
  });
  return links;
}

interface Sheet {
  readonly name: string;
  readonly id: string | undefined;
}

async function listSheets(archive: Archive, main: string): Promise<Sheet[]> {
  const sheets: Sheet[] = [];
  await readXml(archive.read(main), {
    open(name, attribute) {
      if (name === 'sheet') sheets.push({ name: attribute('name') ?? '', id: attribute('id') });
    },
  });
  return sheets;
}

function pickSheets(sheets: Sheet[], wanted: readonly string[]): Sheet[] {
  const key = (name: string): string => name.trim().toLowerCase();
  const picked = wanted.map((text) => {
    const sheet = sheets.find(({ name }) => key(name) === key(text)) ?? sheets[Number(text) - 1];
    if (sheet) return sheet;
    throw new Failure((messages) => messages.noSuchSheet(text, sheets.map(({ name }) => name).join(', ')));
  });
  return wanted.length > 0 ? [...new Set(picked)] : sheets;
}

async function* blameDamage<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
  try {
    yield* items;
  } catch (error) {
    throw asDamage(error);
  }
}

/** What the zip, zlib and XML readers throw is about the file's contents; a system error is not. */
function asDamage(error: unknown): unknown {
  if (error instanceof Failure || /^E[A-Z]+$/.test(codeOf(error) ?? '')) return error;
  return new Failure((messages) => messages.damagedWorkbook((error as Error).message));
}
