import { readDelimited } from '../table/delimited.js';
import { readBlocks } from '../text/blocks.js';
import { decodeBlocks } from '../text/transcode.js';
import type { ReadTables } from './format.js';

export const readTables: ReadTables = ({ reader, meter }, { head, isNumber, onUnknownEncoding }) => {
  const text = decodeBlocks(readBlocks(reader, { encoding: head.encoding, onUnknownEncoding }));
  return [{ batches: readDelimited(text, isNumber, meter.limits) }];
};
