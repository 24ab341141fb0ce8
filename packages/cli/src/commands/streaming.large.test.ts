import { generate } from '@taiwan-id/core/generate';
import { findAll, redact } from '@taiwan-id/core/scan';
import fc from 'fast-check';
import { chunkSizes, cli, ENCODINGS, json, split } from '../../test/harness.js';

const widen = (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0);
const numbers = fc
  .tuple(
    fc.oneof(
      { weight: 4, arbitrary: fc.nat().map((seed) => generate({ seed })) },
      fc.constantFrom('AB23456789', 'A123456780'),
    ),
    fc.boolean(),
    fc.oneof(fc.constantFrom(0, 0, 1023), fc.nat(1023)),
  )
  .map(([id, isLower, wide]) =>
    [...(isLower ? id.toLowerCase() : id)]
      .map((char, at) => ((wide >> at) & 1 ? widen(char) : char))
      .join(''),
  );
const fillers = fc.constantFrom(
  ...['字', '乙', '功', '，', '１', 'Ｘ', ' ', '_', 'x', '7', '123456789', '\n', '\r', '\r\n'],
  ...['%22', '\\n', '\\u8b49', '\x1b[38;2;255;255;255;48;2;255;255;255m', '-'.repeat(150), '證'.repeat(80)],
);
const texts = fc
  .array(fc.oneof(numbers, fillers, fillers), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));

/** Longer than all look-ahead, so that the text after it really is read chunk by chunk. */
const PREAMBLE = `${'服務啟動 started '.repeat(6000)}\n`;

function locate(text, { id, start }) {
  const lines = text.slice(0, start).split(/\r\n|\r|\n/);
  return { type: 'match', file: '-', line: lines.length, column: [...lines.at(-1)].length + 1, id };
}

describe.each(Object.entries(ENCODINGS))('in %s', (name, encode) => {
  test.each([
    ['from the start', 'Log 服務啟動\n'.repeat(2)],
    ['after the encoding has settled', PREAMBLE],
  ])('scan and redact agree with findAll wherever chunks end, %s', async (_, preamble) => {
    const whole = preamble === PREAMBLE ? encode(preamble).length : 0;
    await fc.assert(
      fc.asyncProperty(texts, chunkSizes, fc.boolean(), async (body, sizes, legacy) => {
        const text = preamble + (name === 'Big5' ? body : body.replaceAll('功', '𠮷'));
        const chunks = split(encode(text), sizes, whole);
        const rules = { legacy, spaced: true };
        const flag = `--no-embedded ${legacy ? '--legacy' : '--no-legacy'}`;
        const { records } = await json(`scan --reveal ${flag}`, chunks);
        expect(records).toEqual(findAll(text, rules).map((match) => locate(text, match)));
        const { bytes } = await cli(`redact ${flag}`, chunks);
        expect(bytes.equals(encode(redact(text, rules)))).toBe(true);
      }),
      { numRuns: 40 },
    );
  });
});

test.each(['utf-8', 'big5', 'utf-16le'])(
  'redact keeps any bytes that hold no number, read as %s',
  async (encoding) => {
    await fc.assert(
      fc.asyncProperty(fc.uint8Array({ maxLength: 400, size: 'max' }), chunkSizes, async (junk, sizes) => {
        const input = Buffer.concat([Buffer.alloc(8192, 'x'), junk]);
        const { bytes } = await cli(`redact --encoding ${encoding}`, split(input, sizes, 8192));
        expect(bytes.equals(input)).toBe(true);
      }),
      { numRuns: 40 },
    );
  },
);
