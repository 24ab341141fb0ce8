// Office Open XML: docx, xlsx, pptx and their kin. ECMA-376 Part 2, on packages, is also ISO/IEC 29500-2.
import { NUMBER_LENGTH } from '../../document/paragraph.js';
import { keepLargest, type Size } from '../../document/pictures.js';
import type { Archive } from '../../zip/archive.js';
import type { ReadText } from '../format.js';
import type { OpenPackageFormat } from '../package/package-format.js';
import { readPackage } from '../package/read.js';
import { CellCursor } from './cells.js';
import {
  findMainPart,
  findThumbnails,
  folderOf,
  readRelationships,
  resolve,
  type Relationship,
} from './relationships.js';
import { findOwners, placeOfPart, type Owners } from './places.js';
import { SheetText } from './sheet-text.js';
import { newOoxmlState, OoxmlText } from './text.js';
import { readSharedStrings, readWorkbook, type XlsxWorkbook } from './workbook.js';

const XML = /\.(?:xml|rels|vml)$/i;
/** Styles say what is hidden. */
const READ_FIRST = /\/styles\.xml$/;
const HAS_HEADINGS = /\/tables\/|\/pivotCacheDefinition/i;
/** Where Office puts a thumbnail, which stays there if a library drops its relationship. */
const THUMBNAIL = /^docProps\/thumbnail/i;
/** Embedded fonts (15.2.13), printer settings (15.2.15), controls (15.2.9), toolbars, macro signatures and padding. */
const HARMLESS =
  /\.(?:odttf|fntdata)$|\/(?:printerSettings|activeX|attachedToolbars|vbaProjectSignature\w*?)\d*\.bin$|^\[trash\]\//i;
/** The package's digital signature parts (15.2.7 and 15.2.8), and the VBA project's own signature. */
const SIGNATURES = [
  { parts: /^_xmlsignatures\//i, signs: /./ },
  { parts: /\/vbaProjectSignature\w*\.bin$/i, signs: /\/vbaProject\.bin$/i },
];
/** The calculation chain (18.6.2) lists the cells that have formulas, so it is stale once one is frozen. */
const CALC_CHAIN = /\/calcChain\.xml$/i;
const LONGEST_SHEET_NAME = 31;
const FEWEST_DIGITS = 8;

interface Structure {
  readonly main: string;
  readonly workbook?: XlsxWorkbook | undefined;
  readonly owners: Owners;
  readonly strings: string[];
}

/** If this is damaged, the parts are still read, without their places; the damage is met again there. */
async function readStructure(archive: Archive): Promise<Structure> {
  try {
    const main = await findMainPart(archive);
    const workbook = main.startsWith('word/') ? undefined : await readWorkbook(archive);
    const owners = await findOwners(archive, main, workbook);
    return { main, workbook, owners, strings: workbook ? await readSharedStrings(archive, workbook) : [] };
  } catch (error) {
    if (archive.meter.asFileError(error).code !== 'damaged') throw error;
    return { main: '', owners: new Map(), strings: [] };
  }
}

/** Shares out the room that is left in a sheet's name among as many numbers as it could have. */
function longestAliasIn(name: string): number {
  const numbers = Math.floor(name.replace(/[^0-9０-９]/g, '').length / FEWEST_DIGITS);
  const room = Math.max(0, LONGEST_SHEET_NAME - name.length);
  return numbers ? NUMBER_LENGTH + Math.floor(room / numbers) : Infinity;
}

export const openOoxmlPackage: OpenPackageFormat = async (archive) => {
  const { main, workbook, owners, strings } = await readStructure(archive);
  const state = newOoxmlState();
  const ranks = new Map(Array.from(owners.keys(), (name, index) => [name, index]));
  const sharedStringsPart = workbook?.sharedStringsPart?.toLowerCase();
  const relationships = new Map<string, Promise<Relationship[]>>();
  /** The target of a relationship, given as its source part's name, a space and its id. */
  const follow = async (relationship: string): Promise<string> => {
    const [, part = '', id] = /^(.*) (.*)$/.exec(relationship) ?? [];
    if (!relationships.has(part)) relationships.set(part, readRelationships(archive, part));
    return (await relationships.get(part)!).find((each) => each.id === id)?.part ?? '';
  };

  return {
    order: ({ name }) =>
      READ_FIRST.test(name) ? -1 : (ranks.get(name.toLowerCase()) ?? ranks.size + (XML.test(name) ? 0 : 1)),
    listen({ name }, sink) {
      const key = name.toLowerCase();
      const isBody = owners.get(key)?.isBody;
      if (!XML.test(name) && !(isBody && !key.endsWith('.bin'))) return undefined;
      // All sheets have been read by now, and a million shared strings take 50 MB.
      if (key === sharedStringsPart && !owners.has(key)) strings.length = 0;
      // Cells are reported where they are; what is left here is text that no cell uses.
      const place =
        key === sharedStringsPart
          ? ({ part: 'cache', isDuplicate: true } as const)
          : placeOfPart(name, owners);
      return workbook && isBody
        ? new SheetText(sink, place, state, name, new CellCursor(strings, archive.meter.limits))
        : new OoxmlText(sink, place, state, name);
    },
    isDamaged: !archive.find(main),
    // .xlsb keeps its sheets in a binary form, of which only the raw bytes are searched.
    isPartlyUnsupported: main.endsWith('.bin'),
    isHarmless: (name) => main.endsWith('.bin') || HARMLESS.test(name) || THUMBNAIL.test(name),
    isAlwaysDropped: (name) => THUMBNAIL.test(name),
    findThumbnails: () => findThumbnails(archive),
    async editCells(editsOf, masker, hasDigitColumns) {
      // An edited sheet may have had a number in boxes, whose digits must leave the shared strings too.
      const mayHaveBoxes =
        sharedStringsPart && workbook?.sheets.some(({ part }) => part && editsOf(part).count > 0);
      if (!workbook || !(state.hasFormulas || hasDigitColumns || mayHaveBoxes)) return [];
      const { editXlsxFormulas } = await import('./formulas.js');
      const hasDropped = await editXlsxFormulas(archive, { ...workbook, main }, editsOf, masker);
      return hasDropped ? archive.directory.entries.filter(({ name }) => CALC_CHAIN.test(name)) : [];
    },
    hasHeadings: (name) => HAS_HEADINGS.test(name),
    signatures: SIGNATURES,
    findPreviews: () =>
      Promise.all(
        state.objects.map(async ({ file, preview }) => ({
          object: await follow(file),
          preview: await follow(preview),
        })),
      ),
    async findSizesShown() {
      const sizes = new Map<string, Size>();
      for (const [relationship, shown] of state.pictures)
        keepLargest(sizes, (await follow(relationship)).toLowerCase(), shown);
      return sizes;
    },
    referredPart(owner, tag) {
      if (tag.name === 'Override') return tag.attribute('PartName')?.slice(1);
      return tag.name === 'Relationship'
        ? resolve(folderOf(owner).replace(/_rels\/$/, ''), tag.attribute('Target') ?? '')
        : undefined;
    },
    longestAlias: Math.min(...(workbook?.sheets ?? []).map(({ name }) => longestAliasIn(name))),
  };
};

export const readText: ReadText = (source) => readPackage(source, openOoxmlPackage);
