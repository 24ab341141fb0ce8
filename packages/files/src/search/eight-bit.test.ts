import { StreamSearcher } from './stream-searcher.js';
import { searchRulesOf } from './rules.js';

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');

// prettier-ignore
test.each([
  // The bytes, the ASCII after them, how they read, and the encoding in which that has a number.
  ['',                           'A123456789',  'A123456789',               'utf-8'],
  // 1. As UTF-8
  ['e8999f',                     'A123456789',  '號A123456789',             'utf-8'],
  ['e8999f',                     'XA123456789', '號XA123456789',            undefined],
  ['efbca1',                     '123456789',   'Ａ123456789',              'utf-8'],
  ['b1d2b0ca e5ad97',            'A123456789',  'Big5, then 字A123456789',  'utf-8'],
  // 2. As pairs
  ['a5d3 bdd0 a448',             'A123456789',  '申請人A123456789',         'gbk'],
  ['a5d3 bdd0 a441',             '123456789',   '申請乙123456789',          undefined],
  ['a5d3 a2cf',                  '123456789',   '申Ａ123456789',            'big5'],
  ['a3c1',                       '123456789',   'Ａ123456789 in GBK',       'gbk'],
  ['8260',                       '123456789',   'Ａ123456789 in Shift JIS', 'shift_jis'],
  ['e5ad97 a448',                'A123456789',  'UTF-8, then 人A123456789', 'gbk'],
  ['82cc c0 db b3',              'A123456789',  'のﾀﾛｳA123456789',          'shift_jis'],
  ['c0 db b3',                   'A123456789',  'ﾀﾛｳ with no other kana',   undefined],
  ['a4 a2cf a2b0 a2b1',          '3456789',     'a stray byte, then Ａ１２', 'big5'],
  // 3. As a stray byte
  ['93',                         'A123456789',  '“A123456789',              'utf-8'],
  ['e8999f e8999f e8',           'A123456789',  '號號, and one truncated',  'utf-8'],
  ['a5d3 bdd0 20 a4',            'A123456789',  '申請 乙123456789',         undefined],
  ['a3',                         'A123456789',  'ｘ123456789 in Big5',      undefined],
])('%s %s is %s', (before, ascii, _, encoding) => {
  const { matches } = new StreamSearcher(searchRulesOf({ embedded: false }), undefined, false).last(Buffer.concat([hex(before), Buffer.from(ascii)]));
  expect(matches.map(({ id, codec }) => [id, codec.encoding])).toEqual(encoding ? [['A123456789', encoding]] : []);
});
