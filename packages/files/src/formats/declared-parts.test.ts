import { streamOf } from '../../test/collect.js';
import { scanned, skipsIn } from '../../test/documents.js';
import { base64 } from '../../test/mail.js';
import { zip } from '../../test/workbook.js';
import { redact } from '../index.js';

const A = 'A123456789';
/** Longer than the head from which a format is recognised. */
const LOG = 'a line of a log\n'.repeat(2000);
const DECLARATION = 'Content-Transfer-Encoding: base64\n';
const UNREAD = [{ code: 'unsupported', format: 'mail' }];

test.each([
  ['a PDF', '%PDF-1.4\n1 0 obj\n'],
  ['a zip file', zip({ a: 'x' }).toString('latin1')],
  [
    'base64 whose first line has something else after it',
    `${DECLARATION}\n${base64(`id ${A}`)} | next column\n`,
  ],
])('a log that holds %s is reported', async (_, part) => {
  expect(await skipsIn(Buffer.from(LOG + part, 'latin1'))).toMatchObject(UNREAD);
});

test('a part that is too large to hold is reported', async () => {
  const bytes = Buffer.from(`${LOG}${DECLARATION}\n${base64('x '.repeat(900))}\n`);
  expect(await skipsIn(bytes, { limits: { wholeFileBytes: 1000 } })).toMatchObject([
    { code: 'over-limit', limit: 'wholeFileBytes' },
  ]);
});

test('so is a line that is too long to hold', async () => {
  const line = btoa('x '.repeat(15_000));
  const stream = streamOf(`${LOG}${DECLARATION}\n`, line, line, '\n');
  expect(await skipsIn(stream, { limits: { recordCharacters: 1000 } })).toMatchObject([
    { code: 'over-limit', limit: 'recordCharacters' },
  ]);
});

test('a uuencoded part is read where a reply quotes it', async () => {
  const text = 'See below.\n> begin 644 a.txt\n> *03$R,S0U-C<X.0``\n> `\n> end\n';
  expect(await scanned(Buffer.from(text))).toMatchObject([{ id: A, inside: ['a.txt'] }, { skipped: 0 }]);
});

test("a part is read where a stream's chunk ends among its headers", async () => {
  const headers = 'X-Other: header\n'.repeat(60);
  const stream = streamOf(LOG + DECLARATION + headers, `${headers}\n${base64(`id ${A}`)}\n`);
  expect(await scanned(stream)).toMatchObject([{ id: A }, { skipped: 0 }]);
});

test.each([
  ['begin-base64', [A]],
  ['base64', []],
])('what follows "%s 644" has the numbers %j', async (word, ids) => {
  const records = await scanned(Buffer.from(`${LOG}${word} 644 a.txt\n${base64(`id ${A}`)}\n====\n`));
  expect(records.flatMap(({ id }) => id ?? [])).toEqual(ids);
});

describe('a copy', () => {
  const part = (text) => `${DECLARATION}\n${base64(text)}\n\nthe log goes on.\n`;
  const long = `${'x '.repeat(200_000)}id ${A}`;

  test.each([
    ['a file', (text) => Buffer.from(text), `id ${A}`],
    ['a long part', (text) => Buffer.from(text), `id ${A} ${long}`],
    ['a pipe', (text) => streamOf(...text.split(/^/m)), `id ${A}`],
  ])('has nothing of a part with a number, in %s', async (_, inputOf, content) => {
    let given = '';
    const copy = async () => {
      for await (const bytes of redact(inputOf(LOG + part(content) + LOG.repeat(9))))
        given += Buffer.from(bytes);
    };
    await expect(copy()).rejects.toMatchObject({ code: 'left-over' });
    expect(given).not.toContain(base64(content).slice(0, 12));
  });

  test.each(['begin work\n', part('no number here')])(
    'of a live log does not wait for what follows %j',
    async (text) => {
      let [given, goOn] = ['', undefined];
      async function* log() {
        yield Buffer.from(LOG + text);
        await new Promise((resolve) => (goOn = resolve));
      }
      for await (const bytes of redact(log()))
        if ((given += Buffer.from(bytes)) === LOG + text) setTimeout(() => goOn());
      expect(given).toBe(LOG + text);
    },
    20_000,
  );
});
