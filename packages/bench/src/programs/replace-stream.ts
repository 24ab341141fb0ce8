// The least that masking can be: it checks no boundary, no check digit and no encoding.
import { createReadStream, writeSync } from 'node:fs';

let rest = '';
for await (const chunk of createReadStream(process.argv[2]!, 'latin1') as AsyncIterable<string>) {
  const text = rest + chunk;
  const end = text.lastIndexOf('\n') + 1;
  writeSync(1, text.slice(0, end).replace(/([A-Z][1289]\d{4})\d{4}/g, '$1****'), null, 'latin1');
  rest = text.slice(end);
}
