// What an edited PDF loses. Sections are those of ISO 32000-2.
import type { Objects } from '../objects/objects.js';
import type { Dictionary, PdfValue } from '../objects/syntax.js';

/** An editor's private data (14.5), the claim to be PDF/X, and a form's flags that say that it is signed (12.7.3). */
const ANYWHERE = new Set(['PieceInfo', 'GTS_PDFXVersion', 'GTS_PDFXConformance', 'SigFlags']);
/**
 * What signatures permit and attest (12.8.6 and 12.8.7), and their certificates (12.8.4.3). A citizen certificate holds
 * its owner's last four digits.
 */
const IN_THE_CATALOG = new Set(['Perms', 'Legal', 'DSS']);
/** The fields that a signature locks, and the certificates that may make it (12.7.5.5). */
const IN_A_SIGNED_FIELD = new Set(['Lock', 'SV']);

/** A signature dictionary (12.8.1). Its hash of the old file gives a number in 10,000 guesses. */
export function isSignature(objects: Objects, value: PdfValue | undefined): boolean {
  const own = objects.resolve(value);
  return own instanceof Map && own.has('ByteRange');
}

export function isDroppedEntry(objects: Objects, owner: Dictionary, key: string): boolean {
  // A page's thumbnail (12.3.4). Among resources, a picture may have any name.
  if (key === 'Thumb') return owner.has('Parent') || owner.has('Type');
  if (IN_THE_CATALOG.has(key)) return owner.has('Pages');
  if (key === 'V' || IN_A_SIGNED_FIELD.has(key)) return isSignature(objects, owner.get('V'));
  return ANYWHERE.has(key) || owner.has('ByteRange');
}
