// The same for a CSV file, with the column known in advance.
import { createReadStream } from 'node:fs';
import { parse } from 'csv-parse';
import { isIdCardNumber } from 'taiwan-id-validator';

const file = process.argv[2] ?? '';
const problems: string[] = [];
let line = 0;
createReadStream(file)
  .pipe(parse())
  .on('data', ([, , id = '']: string[]) => {
    if (++line > 1 && !isIdCardNumber(id)) problems.push(`${file}:${line}: ${id}`);
  })
  .on('end', () => {
    console.log(problems.join('\n'));
  });
