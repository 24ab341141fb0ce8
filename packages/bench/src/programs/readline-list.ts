// The loop that someone without our `check` would write for a list.
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { isIdCardNumber } from 'taiwan-id-validator';

const file = process.argv[2] ?? '';
const problems: string[] = [];
let line = 0;
for await (const text of createInterface({ input: createReadStream(file), crlfDelay: Infinity })) {
  line++;
  if (!isIdCardNumber(text)) problems.push(`${file}:${line}: ${text}`);
}
console.log(problems.join('\n'));
