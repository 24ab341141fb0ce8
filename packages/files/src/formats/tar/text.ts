import { platform } from '#platform';
import { Paragraphs } from '../../document/paragraph.js';
import { sourceFrom, sourceFromChunks, type Source } from '../../input/source.js';
import { decodeName } from '../../text/names.js';
import type { ContentItem, ReadText } from '../format.js';
import { RawBatch } from '../raw-batch.js';
import { hasSystemName } from '../system-files.js';
import { attributesIn, isBinary } from './attributes.js';
import { FIELD, readMembers, TYPEFLAG } from './members.js';

const PROPERTY = { part: 'property' } as const;

export const readText: ReadText = async function* (source) {
  const others = new RawBatch();
  try {
    yield* itemsOf(source, others);
  } catch (error) {
    // What came before the damage counts too.
    yield others.take();
    throw error;
  }
  yield others.take();
};

async function* itemsOf(source: Source, others: RawBatch): AsyncGenerator<ContentItem> {
  const { meter } = source;
  const properties = new Paragraphs();
  for await (const member of readMembers(source, others.add)) {
    const { header, type, records, content } = member;
    const [name, link] = [decodeName(member.name), decodeName(member.linkname)];
    if (content)
      yield { type: 'entry', name, isDropped: hasSystemName(name), source: sourceFromChunks(content, meter) };
    else if (type !== TYPEFLAG.global) yield { type: 'entry', name: link ? `${name} -> ${link}` : name };
    // An account may be named after its owner's ID number.
    properties.addText(decodeName(header.subarray(FIELD.uname[0], FIELD.gname[1])), PROPERTY);
    // libarchive writes each value twice.
    const seen = new Set<string>();
    for (const { key, value } of attributesIn(records)) {
      properties.addText(key, PROPERTY);
      if (seen.has(platform.latin1(value))) continue;
      seen.add(platform.latin1(value));
      if (isBinary(value)) yield { type: 'bytes', source: sourceFrom(value, meter), ...PROPERTY };
      else properties.addText(decodeName(value), PROPERTY);
    }
    yield properties.take();
    if (others.isFull) yield others.take();
  }
}
