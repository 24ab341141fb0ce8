// Python writes twins of a signed message, and a third that was masked by hand. It must read all three alike.
import fc from 'fast-check';
import { redacted } from '../documents.js';
import * as python from './python.js';
import { people } from './twins.js';

const WORDS = {
  'utf-8': '證號堃😀',
  big5: '證號功',
  gb18030: '证号😀',
  'iso-2022-jp': '番号です',
  'euc-kr': '번호',
  'iso-8859-1': 'numéro ',
};
const messages = fc.record({ people, charset: fc.constantFrom(...Object.keys(WORDS)), lead: fc.nat(30) });

test.each([undefined, '[ID]'])('mail, with the replacement %s', async (replace) => {
  await fc.assert(
    fc.asyncProperty(messages, async ({ people: { twins, masked }, charset, lead }) => {
      const word = WORDS[charset];
      const jobs = [...twins, masked.map((mask) => replace ?? mask)].map((ids, at) => ({
        format: 'mail',
        charset,
        isSigned: at < 2,
        subject: ids[0],
        text: `${'.'.repeat(lead)}${word}${ids[0]}${word}${ids[1]},x${ids[2]}y,${ids[2]}.`,
        html:
          at === 2 && replace
            ? `${word}${replace}<b></b>`
            : `${word}${ids[1].slice(0, 5)}<b>${ids[1].slice(5)}</b>`,
      }));
      const [one, other, byHand] = python.write(jobs);
      const warnings = [];
      const options = { replace, onWarning: ({ code }) => warnings.push(code) };
      const copies = [await redacted(one, options), await redacted(other, options)];
      expect(warnings).toEqual(['signature', 'signature']);
      expect(copies[0].toString('latin1')).toBe(copies[1].toString('latin1'));

      // HTML in ISO-2022-JP becomes UTF-8, and a calendar keeps its old folds.
      const [read, expected] = python
        .read('mail', [copies[0], byHand])
        .map((parts) =>
          parts.map(([headers, name, content, defects], at) => [
            at === 2 && charset === 'iso-2022-jp' ? [] : headers,
            name,
            content?.replaceAll('\r\n ', ''),
            defects,
          ]),
        );
      expect(read).toEqual(expected);
    }),
    { numRuns: Number(process.env.RUNS ?? 18), endOnFailure: true },
  );
});
