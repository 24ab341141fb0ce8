// What a stream holds, other than a page's own content. The scan and the edit must agree on this.
import { platform } from '#platform';
import type { Dictionary } from './objects/syntax.js';

/** Keys that only a font, a colour profile, a function or a shading has. */
const BINARY_KEYS = ['Length1', 'N', 'FunctionType', 'ShadingType'];
const BINARY_TYPES = new Set<unknown>(['XRef', 'ObjStm', 'Type1C', 'CIDFontType0C', 'OpenType']);

/**
 * - `binary`: its dictionary shows that it holds no text, so `decode` is not called.
 * - `undecoded`: the caller's `decode` gave nothing.
 * - `file`: an embedded file.
 * - `xml`: XMP metadata, or an XFA form.
 * - `content`: it seems to be a content stream that draws text, since it has the operators BT and ET.
 * - `other`: such as a script.
 */
type ClassifiedStream =
  | { readonly kind: 'binary' | 'undecoded'; readonly bytes?: undefined }
  | { readonly kind: 'file' | 'xml' | 'content' | 'other'; readonly bytes: Uint8Array };

export function classifyStream(
  dictionary: Dictionary,
  isFile: boolean,
  decode: () => Uint8Array | undefined,
): ClassifiedStream {
  if (!isFile && isBinary(dictionary)) return { kind: 'binary' };
  const bytes = decode();
  if (!bytes) return { kind: 'undecoded' };
  if (isFile) return { kind: 'file', bytes };
  const text = platform.latin1(bytes);
  if (dictionary.get('Subtype') === 'XML' || /^\s*</.test(text)) return { kind: 'xml', bytes };
  return { kind: text.includes('BT') && text.includes('ET') ? 'content' : 'other', bytes };
}

export function isPicture(dictionary: Dictionary): boolean {
  return dictionary.has('Width');
}

function isBinary(dictionary: Dictionary): boolean {
  return (
    isPicture(dictionary) ||
    BINARY_KEYS.some((key) => dictionary.has(key)) ||
    ['Type', 'Subtype'].some((key) => BINARY_TYPES.has(dictionary.get(key)))
  );
}
