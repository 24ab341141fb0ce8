// The whole command line, as data. The file commands load only when they run.
import { GENDERS, isRegion, ISSUERS, normalize } from '@taiwan-id/core';
import type { NumberKind } from '@taiwan-id/i18n';
import { decode } from '../commands/decode.js';
import { validate } from '../commands/validate.js';
import type { Encoding } from '../input/codecs.js';
import type { Job } from '../job.js';
import { KINDS } from '../kinds.js';
import { choice, convert, integer, named, text, texts, toggle, type Flags, type ValuesOf } from './flags.js';

export interface Command<Declared extends Flags = Flags> {
  readonly name: string;
  readonly summary: string;
  readonly operands: Operands;
  readonly flags: Declared;
  readonly examples: readonly (readonly [command: string, purpose: string])[];
  perform(operands: string[], options: ValuesOf<Declared>, job: Job): void | Promise<void>;
}

type Operands = '' | 'ID' | '[FILE]' | '[FILE...]' | '[PATH...]';

export const OPERAND_COUNTS: Record<Operands, readonly [fewest: number, most: number]> = {
  '': [0, 0],
  ID: [1, 1],
  '[FILE]': [0, 1],
  '[FILE...]': [0, Infinity],
  '[PATH...]': [0, Infinity],
};

function command<Declared extends Flags>(definition: Command<Declared>): Command {
  return definition;
}

const json = toggle('Print JSON Lines');
const tidy = toggle('Accept lower case, full width, spaces and hyphens');
const legacy = toggle('Include the old resident format, such as AB23456789');
const kind = choice('Kind of number (default personal)', Object.keys(KINDS) as NumberKind[]);
const encoding = named<Encoding>('Encoding (detected by default)', {
  'utf-8': 'utf-8',
  utf8: 'utf-8',
  'utf-16': 'utf-16le',
  'utf-16le': 'utf-16le',
  'utf-16be': 'utf-16be',
  big5: 'big5',
  cp950: 'big5',
});

export const COMMANDS: readonly Command[] = [
  command({
    name: 'validate',
    summary: 'Check one number; silent when it is valid',
    operands: 'ID',
    flags: { normalize: tidy, legacy, kind, json },
    examples: [
      ['validate A123456789', 'Exit with 0 if valid, 1 if not'],
      ['validate 04595257 --kind business', 'Check a business number'],
    ],
    perform: ([id = ''], options, job) => {
      validate(id, options, job);
    },
  }),
  command({
    name: 'decode',
    summary: "Show a number's issuer, gender and region",
    operands: 'ID',
    flags: { normalize: tidy, legacy, json },
    examples: [
      ['decode A123456789', 'Decode a number'],
      ['decode A123456789 --language zh-TW', 'The same, in Chinese'],
    ],
    perform: ([id = ''], options, job) => {
      decode(id, options, job);
    },
  }),
  command({
    name: 'generate',
    summary: 'Make random valid numbers',
    operands: '',
    flags: {
      count: integer('How many numbers (default 1)'),
      seed: integer('An integer that makes the output repeatable'),
      region: convert('Region letter, A to Z', 'a letter from A to Z', (value) =>
        [normalize(value)].find(isRegion),
      ),
      gender: choice('Gender', GENDERS),
      issuer: choice('Issuer', ISSUERS),
      unique: toggle('Never repeat a number'),
    },
    examples: [['generate --count 4 --seed 888', 'Make the same four numbers each time']],
    perform: async (_, options, job) => (await import('../commands/generate.js')).generate(options, job),
  }),
  command({
    name: 'check',
    summary: 'Check the numbers in a list, CSV, TSV or xlsx file',
    operands: '[FILE...]',
    flags: {
      column: texts('Header, or position from 1; repeatable (found by default)'),
      sheet: texts('Sheet name, or position from 1; repeatable (all by default)'),
      kind,
      encoding,
      strict: toggle('Refuse untidy and empty cells'),
      legacy: toggle('Accept the old resident format; --no-legacy refuses it', true),
      unique: toggle('Report repeated numbers'),
      json,
    },
    examples: [['check roster.xlsx --unique', 'List bad and repeated numbers']],
    perform: async (files, options, job) => (await import('../commands/check.js')).check(files, options, job),
  }),
  command({
    name: 'scan',
    summary: 'Find numbers in files and folders',
    operands: '[PATH...]',
    flags: { legacy, reveal: toggle('Show numbers in full'), encoding, json },
    examples: [['scan logs/', 'Exit with 1 if a number has leaked']],
    perform: async (paths, options, job) => (await import('../commands/scan.js')).scan(paths, options, job),
  }),
  command({
    name: 'redact',
    summary: 'Copy text with its numbers masked',
    operands: '[FILE]',
    flags: {
      legacy,
      encoding,
      with: text('Replace each whole number with this text'),
      output: text('Write to this file, which may be the input'),
    },
    examples: [
      ['redact app.log', 'Print a log with its numbers masked'],
      ['redact app.log --output app.log', 'Mask it in place'],
    ],
    perform: async ([file], options, job) =>
      (await import('../commands/redact.js')).redact(file, options, job),
  }),
];
