import { patienceOf } from '../input/source.js';
import { readBlocks } from '../text/blocks.js';
import type { Edit, ReadText } from './format.js';

export const readText: ReadText = (source, { head, onUnknownEncoding }) =>
  readBlocks(source.reader, { encoding: head.encoding, patienceMs: patienceOf(source), onUnknownEncoding });

export const edit: Edit = (source, request) => request.maskText(readText(source, request));
