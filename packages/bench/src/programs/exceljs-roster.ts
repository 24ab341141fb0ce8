// The same for a workbook, with exceljs's streaming reader.
import ExcelJS from 'exceljs';
import { isIdCardNumber } from 'taiwan-id-validator';

const file = process.argv[2] ?? '';
const problems: string[] = [];
for await (const sheet of new ExcelJS.stream.xlsx.WorkbookReader(file, { sharedStrings: 'cache' })) {
  for await (const row of sheet) {
    const id = row.getCell(3).text;
    if (row.number > 1 && !isIdCardNumber(id)) problems.push(`${file}:${row.number}: ${id}`);
  }
}
console.log(problems.join('\n'));
