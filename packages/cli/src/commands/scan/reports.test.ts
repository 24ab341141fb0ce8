import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { parse } from 'csv-parse/sync';
import { fixture } from '../../../../files/test/fixture.js';
import { workbook, zip } from '../../../../files/test/workbook.js';
import { cli, folderWith, json } from '../../../test/harness.js';

const [A, B] = ['A123456789', 'A800000014'];
const HIDDEN = workbook({
  原始資料: `<row r="3" hidden="1"><c r="B3" t="inlineStr"><is><t>${A}</t></is></c></row>`,
});
const path = folderWith({
  'a.zip': zip({ '名冊.xlsx': HIDDEN, [`${B}.pdf`]: fixture('password.pdf') }),
  'clean.txt': 'nothing',
  [`my ${B}.log`]: `${A}\nid=${A}`,
});

test.each([
  ['en', '(hidden)', 'skipped: it is password-protected'],
  ['zh', '(隱藏)', '已略過：有密碼保護'],
])('a place is one line in %s', async (language, hidden, skipped) => {
  const { status, stdout, stderr } = await cli(['scan', path('a.zip'), '--language', language]);
  expect([status, stdout.split('\n')[0]]).toEqual([
    2,
    `${path('a.zip')} > 名冊.xlsx[原始資料]:3:2 ${hidden}: A12345****`,
  ]);
  expect(stderr).toContain(`${path('a.zip')} > A80000****.pdf: ${skipped}\n`);
});

test('the inventory has a row for each file with finds or that was not fully read, and no whole number', async () => {
  const { stdout, stderr } = await cli([
    'scan',
    path(),
    path('missing'),
    '--format',
    'csv',
    '--language',
    'zh',
  ]);
  expect(stdout).toMatch(/^\ufeff檔案,.*\r\n/);
  expect(parse(stdout, { from: 2 })).toEqual([
    [path('a.zip'), '2', '2', '1', 'A12345****', 'A80000****.pdf: 有密碼保護'],
    [path('my A80000****.log'), '3', '2', '0', 'A80000****', ''],
    [path('missing'), '0', '0', '0', '', '找不到檔案或資料夾'],
  ]);
  expect(stdout + stderr).not.toMatch(/A\d{9}/);
});

test.each(['=1+1', '+1', '-1', '@SUM(1)', '＝1', ' =1', 'x;=1'])(
  '%s cannot become a formula in a CSV report',
  async (text) => {
    const { stdout, stderr } = await cli('check --format csv', `n,身分證字號\n1,${A}\n2,"${text}"`);
    const [header, row] = parse(stdout, { bom: true });
    expect([header[0], row.slice(0, 6)]).toEqual([
      'File',
      ["'-", '', '3', '2', '身分證字號', text[0] === 'x' ? text : `'${text}`],
    ]);
    expect(stdout).toContain(`${text}"`);
    expect(stderr).toContain('2 checked');
  },
);

test('SARIF fits its schema, and holds no number and no hash of one', async () => {
  const schemaPath = createRequire(import.meta.url).resolve(
    '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
  );
  const ajv = new Ajv({ schemaId: 'auto', logger: false });
  ajv.addMetaSchema(createRequire(import.meta.url)('ajv/lib/refs/json-schema-draft-04.json'));
  const validate = ajv.compile(JSON.parse(readFileSync(schemaPath, 'utf8')));
  const logOf = async (...args) =>
    JSON.parse((await cli(['scan', ...args, '--format', 'sarif', '--reveal'])).stdout);

  const logs = [
    await logOf(path(), path('missing')),
    await logOf(path('clean.txt')),
    await logOf('README.md'),
  ];
  for (const log of logs) expect([validate(log), validate.errors]).toEqual([true, null]);
  const [[{ results, invocations }], [clean], [readme]] = logs.map(({ runs }) => runs);
  expect([results.length, clean.results.length]).toEqual([5, 0]);
  expect(results.at(-1).locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: expect.stringMatching(/^file:.*my%20A80000/) },
    region: { startLine: 2, startColumn: 4 },
  });
  expect(readme.results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('README.md');
  expect(invocations).toMatchObject([
    { executionSuccessful: false, toolExecutionNotifications: [{ level: 'warning' }, { level: 'error' }] },
  ]);
  expect(JSON.stringify(logs)).not.toMatch(
    new RegExp(`A\\d{9}|${createHash('sha256').update(A).digest('hex').slice(0, 16)}`),
  );
});

test('--allow and --allow-file pass numbers over, and the summary counts them', async () => {
  const files = folderWith({
    list: `\ufeff# test data\r\n\r\n a800000014 # a resident\r\n`,
    wide: Buffer.from(`\ufeff${B}`, 'utf16le'),
    bad: `${A}\nA123456780`,
  });
  const text = `${A} ${B} ${B}`;
  expect(await cli(['scan', '--allow', A, '--allow-file', files('list')], text)).toMatchObject({
    status: 0,
    stderr: '0 numbers found, 3 allowed; 1 file scanned, 0 skipped.\n',
  });
  expect((await json(['scan', '--allow-file', files('wide')], text)).summary).toMatchObject({
    matches: 1,
    allowed: 2,
  });
  expect((await cli(['redact', '--allow-file', files('list')], text)).stdout).toBe(`A12345**** ${B} ${B}`);
  expect(await cli(['scan', '--allow-file', files('bad')])).toMatchObject({
    status: 2,
    stderr: `taiwan-id: ${files('bad')}:2: this line of the allow file is not a valid number\n`,
  });
});

test('--exclude and --gitignore', async () => {
  const names = ['a.log', 'src/b.ts', 'src/keep.log', 'src/out/c.js', 'test/d.ts'];
  const repository = folderWith({
    ...Object.fromEntries(names.map((name) => [name, A])),
    '.git/HEAD': '',
    '.gitignore': '*.log',
    'src/.gitignore': 'out/\n!keep.log',
  });
  const found = async (root, ...flags) =>
    (await json(['scan', repository(root), ...flags])).records.map(({ file }) =>
      names.findIndex((name) => repository(name) === file),
    );
  expect(await found('')).toEqual([0, 1, 2, 3, 4]);
  expect(await found('', '--gitignore')).toEqual([1, 2, 4]);
  expect(await found('src', '--gitignore')).toEqual([1, 2]);
  expect(await found('', '--exclude', '/test', '--exclude', '*.log', '--exclude', '!a.log')).toEqual([
    0, 1, 3,
  ]);
  expect(await found('test/d.ts', '--exclude', '*.ts')).toEqual([]);
});
