// Power Query's top-level binary stream ([MS-QDEFF] 2.2): a version, and then fields that each follow their length.
// The first, Package Parts (2.3), is a zip file of formulas, which hold the tables that were typed in, deflated.
import { damaged } from '../../error.js';
import { viewOf } from '../../input/bytes.js';
import { fromBase64 } from '../../input/encoded.js';
import { inflate } from '../../input/inflate.js';
import { gather, readWhole, sourceFrom, sourceFromChunks } from '../../input/source.js';
import { Archive } from '../../zip/archive.js';
import type { ReadText } from '../format.js';

const PACKAGE_PARTS_LENGTH_AT = 4;
const PACKAGE_PARTS_AT = 8;
const BINARY_LITERAL = /Binary\.FromText\(\s*"([^"]*)"([^)]*\)\s*,\s*Compression\.Deflate)?/g;

export const readText: ReadText = async function* (source) {
  const { meter } = source;
  const bytes = await readWhole(source);
  const end = PACKAGE_PARTS_AT + viewOf(bytes).getUint32(PACKAGE_PARTS_LENGTH_AT, true);
  const archive = await Archive.of(sourceFrom(bytes.subarray(PACKAGE_PARTS_AT, end), meter));
  // Permissions, Metadata and Permission Bindings are searched as raw bytes.
  yield { type: 'raw', content: bytes.subarray(end) };
  for (const entry of archive.directory.entries) {
    const content = await gather(archive.read(entry), meter);
    yield { type: 'entry', name: entry.name, source: sourceFrom(content, meter), role: 'part' };
    let count = 0;
    for (const [, base64 = '', isDeflated] of new TextDecoder().decode(content).matchAll(BINARY_LITERAL)) {
      const stored = sourceFrom(fromBase64(base64), meter);
      const table = isDeflated ? sourceFromChunks(inflate(stored.reader, 'raw', meter), meter) : stored;
      yield { type: 'entry', name: `${entry.name}#${++count}`, source: table, role: 'part' };
    }
  }
  if (archive.directory.isSalvaged) throw damaged('the queries are cut short');
};
