import { Paragraphs } from '../../document/paragraph.js';
import { sourceFromChunks } from '../../input/source.js';
import { decodeName } from '../../text/names.js';
import type { ReadText } from '../format.js';
import { FIELD, readMembers } from './members.js';

export const readText: ReadText = async function* (source) {
  const notes = new Paragraphs();
  for await (const { header, extras, name, link, content } of readMembers(source)) {
    if (content) yield { type: 'entry', name, source: sourceFromChunks(content, source.meter) };
    else yield { type: 'entry', name: link ? `${name} -> ${link}` : name };
    // An account may be named by its owner's number.
    notes.addText(decodeName(header.subarray(...FIELD.owners)), { part: 'property' });
    for (const [key, value] of extras) if (!key.endsWith('path')) notes.addText(value, { part: 'property' });
    yield notes.take();
  }
};
