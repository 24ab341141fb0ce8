// One set of cases, for Node and for Chromium.
import iconv from 'iconv-lite';
import { gzipSync } from 'node:zlib';
import { fixture } from './fixture.js';
import { workbook } from './workbook.js';

const big5 = (text) => iconv.encode(text, 'cp950');
const ROSTER = [
  ['序號', '身分證字號'],
  [1, 'ａ123456789'],
  [2, 'A123456780'],
];
export const CSV = big5(ROSTER.join('\r\n'));
export const XLSX = workbook({ 名冊: ROSTER });

const problem = {
  type: 'problem',
  file: '-',
  line: 3,
  column: 2,
  header: '身分證字號',
  value: 'A123456780',
  issue: { code: 'invalid-checksum' },
};
const summary = { type: 'summary', checked: 2, valid: 1, invalid: 1, tidied: 1 };
const failure = (code) => ({ name: 'FileError', code });

const toCase = ([title, work, bytes, options, expected]) => [
  `${work}: ${title}`,
  { work, base64: bytes.toString('base64'), options },
  [expected, expected, expected],
];

export const CASES = [
  ['a Big5 CSV', 'check', CSV, {}, [problem, summary]],
  ['a UTF-16 CSV', 'check', iconv.encode(ROSTER.join('\n'), 'utf-16be'), {}, [problem, summary]],
  ['a workbook', 'check', XLSX, {}, [{ ...problem, sheet: '名冊' }, summary]],
  ['a damaged workbook', 'check', XLSX.subarray(0, 300), {}, [failure('damaged')]],
  ['a workbook over a limit', 'check', XLSX, { limits: { documentBytes: 100 } }, [failure('over-limit')]],
  ['a missing column', 'check', CSV, { columns: ['x'] }, [failure('no-such-column')]],
  [
    'a Big5 log',
    'scan',
    big5('啟動\n證件字A123456789 方案乙100000001'),
    { name: 'log' },
    [{ file: 'log', line: 2, column: 4, id: 'A12345****' }, { matches: 1 }],
  ],
  ...[
    ['letter.docx', 13],
    ['letter.odt', 13],
    ['letter.doc', 13],
    ['letter.rtf', 13],
    ['letter.pdf', 12],
    ['slides.pptx', 4],
    ['book.xls', 13],
  ].map(([name, matches]) => [
    name,
    'scan',
    gzipSync(fixture(name)),
    {},
    [...Array(matches).fill({ type: 'match' }), { matches, skipped: 0 }],
  ]),
  [
    'a gzip that is cut short',
    'scan',
    gzipSync('A123456789\n').subarray(0, -4),
    {},
    [{ line: 1 }, { code: 'damaged' }, { files: 0 }],
  ],
  ['an .ods', 'check', fixture('book.ods'), { sheets: [1], columns: [2] }, [{ line: 5 }, { valid: 4 }]],
  ['a document', 'redact', fixture('letter.odt'), {}, expect.stringMatching(/^PK[^]*mimetype/)],
  [
    'a picture',
    'scan',
    Buffer.from('89504e470d0a1a0a', 'hex'),
    {},
    [{ type: 'skipped', format: 'binary' }, { skipped: 1 }],
  ],
  [
    'a Big5 log',
    'redact',
    big5('證件字A123456789\r\n'),
    { replace: '[密碼]' },
    big5('證件字[密碼]\r\n').toString('latin1'),
  ],
].map(toCase);

export function largeCase() {
  const rows = '<row><c t="s"><v>2</v></c></row>'.repeat(140_000);
  const bytes = workbook({ 名冊: ROSTER }, { parts: { 'xl/sheet0.xml': `<a>${rows}</a>` } });
  return toCase(['a workbook too large to unpack at once', 'check', bytes, {}, [{ valid: 140_000 }]]);
}
