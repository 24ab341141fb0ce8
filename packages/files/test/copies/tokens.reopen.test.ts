// Copies with tokens of ten characters, in the programs that enforce a length or a key.
import { generate } from '@taiwan-id/core/generate';
import { pseudonymizer } from '../../src/index.js';
import { redacted } from '../documents.js';
import { columns, flat, formula, p, row, split, table } from '../flat-odf.js';
import { leftIn } from '../parts.js';
import { converted } from './office.js';
import { postgres } from './postgres.js';
import { sheetsOf, textsOf, withoutResults } from './sheets.js';
import { scratchFolder } from './twins.js';

const KEY = 'k'.repeat(32);
const replace = pseudonymizer(KEY, { sameLength: true });

describe('a dump of 20,000 people and their visits, in PostgreSQL', () => {
  const run = postgres();
  const psql = (database, sql) =>
    run(
      'psql',
      ['-qAtX', '-v', 'ON_ERROR_STOP=1', '--single-transaction', '-f', '-', database],
      sql,
    ).toString();
  let databases = 0;
  function loaded(sql) {
    const database = `copy${databases++}`;
    run('createdb', [database]);
    psql(database, sql);
    return database;
  }

  const ids = [...new Set(Array.from({ length: 20_000 }, (_, seed) => generate({ seed })))];
  const dump = (...flags) => run('pg_dump', [...flags, original]);
  const rowsIn = (database) =>
    psql(database, 'SELECT * FROM visit JOIN person ON person.id = visit.person ORDER BY serial').split('\n');
  let original;
  beforeAll(() => {
    original = loaded(`
      CREATE TABLE person (id varchar(10) PRIMARY KEY, name text, born date, phone char(10));
      CREATE TABLE visit (serial serial PRIMARY KEY, person varchar(10) NOT NULL REFERENCES person, fee integer);
      INSERT INTO person
        SELECT id, '王小明' || n % 97, date '1950-01-01' + n::integer, '09' || 10000000 + n * 4493
        FROM unnest('{${ids.join()}}'::text[]) WITH ORDINALITY AS ids (id, n);
      INSERT INTO visit (person, fee)
        SELECT id, (born - date '1950-01-01') * 37 % 9000 FROM person ORDER BY born DESC;`);
  });

  test.each([[[]], [['--inserts']], [['--rows-per-insert=500']]])(
    'loads from pg_dump %j, and joins as before',
    async (flags) => {
      const rows = rowsIn(loaded(await redacted(dump(...flags), { replace })));
      const tokens = new Map(ids.map((id) => [id, replace(id)]));
      const expected = rowsIn(original).map((row) => row.replace(/[A-Z]\d{9}/g, (id) => tokens.get(id)));
      expect(rows).toHaveLength(ids.length + 1);
      expect(rows.filter((row, at) => row !== expected[at]).slice(0, 3)).toEqual([]);
    },
  );

  test.each([
    ['masks', undefined, 'could not create unique index'],
    ['long tokens', pseudonymizer(KEY), 'value too long for type character varying(10)'],
  ])('does not load with %s', async (_, other, error) => {
    const copy = await redacted(dump(), { replace: other });
    expect(() => loaded(copy)).toThrow(error);
  });
});

describe('in LibreOffice', () => {
  const folder = scratchFolder();
  const ids = Array.from({ length: 5 }, (_, seed) => generate({ seed }));
  const wide = (text) => text.replace(/\w/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));

  /** A flat file that LibreOffice has saved as `type`, and read again from our copy. */
  async function reopened(source, from, type) {
    const [original] = converted([`<?xml version="1.0" encoding="UTF-8"?>${source}`], from, type, folder);
    const copy = await redacted(original, { replace });
    expect(leftIn(copy, ids)).toEqual([]);
    return converted([copy], type, from, folder)[0].toString();
  }

  test('a doc has a token for each number, however it was written', async () => {
    const body = [
      p(`受文者${ids[0]}，請查照`),
      p(`改為${split(ids[1])}。`),
      p(`全形${wide(ids[2])}。`),
      p(`分段${ids[3].replace(/(...)(...)$/, '-$1-$2')}。`),
      p(`<text:bookmark text:name="${ids[0]}"/>書籤`),
      p(`<text:a xlink:href="#${ids[0]}">連結</text:a>`),
      table('boxes', columns(10), [row([...ids[4]])]),
    ];
    const after = await reopened(flat('text', body.join('')), 'fodt', 'doc');
    const paragraphs = after.slice(after.indexOf('<office:body>')).match(/<text:p [^]*?<\/text:p>/g);
    const tokens = ids.map((id) => replace(id));
    expect(paragraphs.map((each) => each.replace('<text:s/>', ' ').replace(/<[^>]*>/g, ''))).toEqual([
      `受文者${tokens[0]}，請查照`,
      `改為${tokens[1]}。`,
      `全形${tokens[2]}。`,
      `分段${tokens[3]}  。`,
      '書籤',
      '連結',
      ...tokens[4],
    ]);
    const bookmark = /<text:bookmark[^>]* text:name="([^"]*)/.exec(after)[1];
    expect([bookmark, /xlink:href="#([^"]*)/.exec(after)[1]]).toEqual([tokens[0], tokens[0]]);
  });

  test('an xls has the same token on each sheet, and its formulas find a renamed sheet', async () => {
    const sheets = [
      table('名冊', columns(2), [
        ...ids.map((id, at) => row([id, at + 20])),
        row([formula(`[$'${ids[0]}'.B1]*2`), formula('VLOOKUP([.A2];[.A1:.B5];2;0)')]),
      ]),
      table(ids[0], columns(2), [row([ids[0].toLowerCase(), 21])]),
    ];
    const after = await reopened(flat('spreadsheet', sheets.join('')), 'fods', 'xls');
    const [computed] = converted([withoutResults(after)], 'fods', 'fods', folder);
    expect(textsOf(sheetsOf(computed))).toEqual([
      [...ids.map((id, at) => [replace(id), String(at + 20)]), ['42', '21']],
      [[replace(ids[0]), '21']],
    ]);
    expect(after).toContain(`<table:table table:name="${replace(ids[0]).replace('-', '_')}"`);
  });
});
