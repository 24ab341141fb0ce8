// OpenDocument packages: odt, ods, odp and odg. Sections are those of OpenDocument 1.3 Part 2.
import { INTERNAL_DATA, type Place } from '../../document/paragraph.js';
import { FileError } from '../../error.js';
import type { Archive } from '../../zip/archive.js';
import type { ReadText } from '../format.js';
import type { OpenPackageFormat } from '../package/package-format.js';
import { readPart, textOfPart } from '../package/open.js';
import { readPackage } from '../package/read.js';
import { OdfSheetText } from './sheet-text.js';
import { newOdfState } from './text.js';

const MANIFEST = 'META-INF/manifest.xml';
const CONTENT = /(?:^|\/)content\.xml$/;
/** An embedded document is a folder with the same parts. Styles say what is hidden, so they come first. */
const PARTS: readonly (readonly [RegExp, Place])[] = [
  [/(?:^|\/)styles\.xml$/, { part: 'other' }],
  [CONTENT, {}],
  [/(?:^|\/)meta\.xml$/, { part: 'property' }],
  [/\.(?:xml|rdf)$/, INTERNAL_DATA],
];
/** The preview image of the first page (3.8), and LibreOffice's cache of page breaks, in any embedded document too. */
const STALE = /(?:^|\/)(?:Thumbnails\/|layout-cache$)/;
/** Each embedded object, as it was last drawn, is in this folder beside it. */
const PREVIEWS = /(?<=^|\/)ObjectReplacements\/(?=.)/;
/** Digital signatures (3.5): the document's, and LibreOffice's of the macros alone. */
const SIGNATURES = [
  { parts: /^META-INF\/(?!macro).*signatures\.xml$/i, signs: /./ },
  { parts: /^META-INF\/macrosignatures\.xml$/i, signs: /^(?:Basic|Dialogs|Scripts)\// },
];

/** The zip file itself is not encrypted; its manifest has `manifest:encryption-data` (4.4) for the parts that are. */
export async function refuseIfEncrypted(archive: Archive): Promise<void> {
  const names = new Set<string>();
  // If the manifest is damaged, that is met again when it is searched.
  await readPart(archive, MANIFEST, { open: ({ name }) => names.add(name) }).catch(() => undefined);
  if (names.has('encryption-data')) throw new FileError('password');
}

export const openOdfPackage: OpenPackageFormat = async (archive) => {
  await refuseIfEncrypted(archive);
  const state = newOdfState();
  return {
    order: ({ name }) =>
      (PARTS.findIndex(([pattern]) => pattern.test(name)) + PARTS.length + 1) % (PARTS.length + 1),
    listen({ name }, sink) {
      const place = PARTS.find(([pattern]) => pattern.test(name))?.[1];
      return place && new OdfSheetText(sink, place, state);
    },
    isDamaged: !archive.find('content.xml'),
    isHarmless: (name) => STALE.test(name) || PREVIEWS.test(name),
    findSizesShown: () => Promise.resolve(state.shown),
    isAlwaysDropped: (name) => STALE.test(name),
    async editCells(editsOf, masker, hasDigitColumns) {
      if (!state.hasFormulas && !hasDigitColumns) return [];
      const contents = archive.directory.entries
        .filter(({ name }) => CONTENT.test(name))
        .map(({ name }) => ({ read: () => textOfPart(archive, name), edits: editsOf(name) }));
      await (await import('./formulas.js')).editOdsFormulas(contents, masker, archive.meter);
      return [];
    },
    signatures: SIGNATURES,
    findPreviews: () =>
      Promise.resolve([
        ...archive.directory.entries
          .filter(({ name }) => PREVIEWS.test(name))
          .map(({ name }) => ({ object: name.replace(PREVIEWS, ''), preview: name, isRedrawn: true })),
        ...state.fallbacks,
      ]),
    referredPart: (_, tag) => (tag.name === 'file-entry' ? tag.attribute('full-path') : undefined),
  };
};

export const readText: ReadText = (source) => readPackage(source, openOdfPackage);
