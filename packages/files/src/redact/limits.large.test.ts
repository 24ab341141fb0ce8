// What the limits refuse of a copy, and how soon.
import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { jest } from '@jest/globals';
import { collect } from '../../test/collect.js';
import { idsIn, redacted, skipsIn } from '../../test/documents.js';
import { png } from '../../test/picture.js';
import { attachment, message, part } from '../../test/mail.js';
import { lines, pdf, rawStream, stream } from '../../test/pdf.js';
import { workbook, zip } from '../../test/workbook.js';
import { loadPdf } from '../formats/pdf/open.js';
import { Pdfium } from '../formats/pdf/pdfium.js';
import { Meter } from '../input/meter.js';
import { inMemory } from '../input/source.js';
import { resolveLimits } from '../limits.js';
import { redact } from '../redact.js';

const A = 'A123456789';
const ROSTER = `${A}\n`.repeat(100);

test.each([
  ['wholeFileBytes', Buffer.from(message([`\n${ROSTER}`]))],
  ['bufferedBytes', Buffer.from(message([`\n${ROSTER}`]))],
  ['documentBytes', Buffer.from(`<html><body>${ROSTER}`)],
  ['unpackedBytes', zip({ a: ROSTER })],
  ['sharedTextBytes', workbook({ a: [[ROSTER]] })],
  ['recordCharacters', workbook({ a: [[ROSTER]] })],
])('a copy may outgrow %s, if its original did not', async (limit, bytes) => {
  const limits = { [limit]: 20_000 };
  const copy = await redacted(bytes, { limits, replace: 'x'.repeat(300) });
  expect([await idsIn(copy), await skipsIn(copy)]).toEqual([[], []]);
});

test('a PDF that only just fits in memory has room for its copy', async () => {
  const noise = rawStream(
    randomBytes(12e6).toString('hex'),
    '/Subtype /Image /Width 4 /Height 4 /BitsPerComponent 1',
  );
  const bytes = pdf([[lines([A])]], { objects: [noise], resources: '/XObject << /X 3 0 R >>' });
  const limits = { pdfBytes: 40e6, documentBytes: 1e6 };
  expect(await skipsIn(bytes, { limits })).toEqual([]);
  expect((await redacted(bytes, { limits })).length).toBeGreaterThan(24e6);
});

test('so has one whose copy is many times its size', async () => {
  // Without the room for drawing, which only a huge copy would fill.
  jest.spyOn(Pdfium.prototype, 'allowMore').mockImplementationOnce(() => undefined);
  const catalog = '/Names << /EmbeddedFiles << /Names [(a.txt) << /F (a.txt) /EF << /F 3 0 R >> >>] >> >>';
  const bytes = pdf([[lines(['none'])]], { catalog, objects: [stream(ROSTER, '/Type /EmbeddedFile')] });
  const replace = () => randomBytes(200_000).toString('base64').replace(/\d/g, '.');
  expect((await redacted(bytes, { limits: { pdfBytes: 20e6 }, replace })).length).toBeGreaterThan(15e6);
});

test('and one whose page takes more memory to draw than to read', async () => {
  const picture = rawStream(
    'x'.repeat(12e6),
    '/Subtype /Image /Width 3000 /Height 4000 /BitsPerComponent 8 /ColorSpace /DeviceGray',
  );
  const bytes = pdf(
    [[`q 595 0 0 842 0 0 cm /X Do Q ${lines([A, ...Array(30).fill('and some more text on the page')])}`]],
    {
      objects: [picture],
      resources: '/XObject << /X 3 0 R >>',
    },
  );
  const limits = { pdfBytes: 40e6 };
  expect(await skipsIn(bytes, { limits })).toEqual([]);
  expect(await idsIn(await redacted(bytes, { limits }))).toEqual([]);
});

test.each([
  [undefined, 10],
  [300, 300],
])('with seconds at %s, a small PDF gets %i', async (seconds, allowed) => {
  const { allowance } = await loadPdf(inMemory(pdf([['']])), 0, new Meter(resolveLimits({ seconds })));
  expect(allowance.seconds).toBe(allowed);
});

test.each([
  [undefined, 'each page'],
  [300, 'the whole'],
])('with seconds at %s, the time for editing a PDF is for %s', async (seconds, scope) => {
  const timesStarted = async (pages) => {
    let count = 0;
    const supervisor = () => (count++, () => undefined);
    await redacted(pdf(Array(pages).fill([lines([A])])), { supervisor, limits: { seconds } });
    return count;
  };
  expect((await timesStarted(2)) > (await timesStarted(1)) ? 'each page' : 'the whole').toBe(scope);
});

test('a limit stops the copy where the first scan meets it', async () => {
  const bytes = zip({ 'a.rtf': '{\\rtf1 none}', 'b.txt': A, 'c.txt': randomBytes(6e6).toString('hex') });
  let read = 0;
  const options = { limits: { wholeFileBytes: 1 }, onProgress: ({ done }) => (read = done) };
  await expect(redacted(bytes, options)).rejects.toMatchObject({ limit: 'wholeFileBytes' });
  expect(read).toBeLessThan(bytes.length / 2);
});

test('a file that is too large by its size alone is refused unread', async () => {
  const bytes = Buffer.concat([pdf([[lines([A])]]), Buffer.alloc(20e6)]);
  let read = 0;
  const options = { limits: { pdfBytes: 10e6 }, onProgress: ({ done }) => (read = done) };
  await expect(redacted(bytes, options)).rejects.toMatchObject({ limit: 'pdfBytes' });
  expect(read).toBeLessThan(1e6);
});

test('a gzip bomb is refused as soon as scan refuses it, though it starts with a number', async () => {
  const member = gzipSync(Buffer.alloc(10e6, ' '), { level: 9 });
  const bomb = Buffer.concat([gzipSync(A), ...Array(400).fill(member)]);
  let given = 0;
  async function* counted() {
    for await (const chunk of redact(bomb)) yield (given += chunk.length);
  }
  await expect(collect(counted())).rejects.toMatchObject({ limit: 'unpackedRatio' });
  expect(given).toBeLessThan(bomb.length / 10);
});

describe('a mailbox that is too large to hold', () => {
  const mail = (...parts) => `From -\n${message(parts)}\n`;
  const bulk = mail(`\n${`${'.'.repeat(999)}\n`.repeat(700)}`).repeat(100);
  async function outcomeOf(text, options) {
    const chunks = [];
    try {
      for await (const chunk of redact(Buffer.from(text), options)) chunks.push(chunk);
      return { copy: Buffer.concat(chunks).toString() };
    } catch (error) {
      return { copy: Buffer.concat(chunks).toString(), code: error.code };
    }
  }

  test('is masked by the numbers of all of it, though its last batch shows only a picture', async () => {
    const picture = mail(part('Content-ID: <a>', Buffer.concat([png(9, 9), Buffer.alloc(2e6)])));
    const mailbox = (id) => mail(`\nX${id}Y`) + bulk + mail(attachment('a.txt', id)) + picture;
    const { copy, code } = await outcomeOf(mailbox(A), { limits: { documentBytes: 10e6 } });
    expect([code, copy === mailbox('A12345****')]).toEqual([undefined, true]);
  });

  test('gives no batch that still has a number', async () => {
    const quoted = mail(`\nbegin-base64 644 a.txt\n${btoa(`id ${A}`)}\n====`);
    const { copy, code } = await outcomeOf(bulk + quoted);
    expect([code, copy.length > 0, copy.includes('begin-base64')]).toEqual(['left-over', true, false]);
  });

  test('gives nothing if a part cannot be read', async () => {
    const { copy, code } = await outcomeOf(bulk + mail(attachment('a.png', png(9, 9))));
    expect([code, copy.length]).toEqual(['left-over', 0]);
  });
});
