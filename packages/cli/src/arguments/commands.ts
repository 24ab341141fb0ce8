// The whole command line, as data. The file commands load only when they run.
import { GENDERS, ISSUERS, type ResidentCategory } from '@taiwan-id/core';
import type { Limits } from '@taiwan-id/files';
import { en } from '@taiwan-id/i18n/en';
import { runCompletion } from '../commands/completion.js';
import { runDecode } from '../commands/decode.js';
import { runValidate } from '../commands/validate.js';
import type { CommandContext } from '../context.js';
import { KIND_NAMES } from '../kinds.js';
import type { CommandName, Purpose } from '../messages/usage.js';
import {
  amounts,
  choice,
  choices,
  convert,
  integer,
  text,
  texts,
  toggle,
  optionalToggle,
  withShortName,
  type Flags,
  type ValuesOf,
} from './flags.js';
import { LANGUAGE_FLAG } from './language.js';
import { findRegion } from './region.js';

export interface Command<Declared extends Flags = Flags> {
  readonly name: CommandName;
  readonly operands: Operands;
  readonly flags: Declared;
  readonly examples: readonly (readonly [command: string, purpose: Purpose])[];
  perform(operands: string[], options: ValuesOf<Declared>, context: CommandContext): void | Promise<void>;
}

type Operands = '' | '[SHELL]' | '[PATH]' | '[ID...]' | '[FILE...]' | '[PATH...]';

export function mostOperands({ operands }: Command): number {
  return operands.endsWith('...]') ? Infinity : operands ? 1 : 0;
}

function command<Declared extends Flags>(definition: Command<Declared>): Command {
  return definition;
}

const json = toggle('json');
const tidy = toggle('normalize');
const legacy = toggle('legacy');
const kind = choice('kind', KIND_NAMES);
const encoding = choice('encoding', [
  'utf-8',
  'utf8',
  'utf-16',
  'utf-16le',
  'utf-16be',
  'big5',
  'cp950',
  'gbk',
  'cp936',
  'shift_jis',
  'shift-jis',
  'sjis',
  'cp932',
]);
// prettier-ignore
const LIMITS: Record<keyof Limits, 0> = {
  inputBytes: 0, recordCharacters: 0, rowCells: 0, uniqueNumbers: 0, bufferedBytes: 0, documentBytes: 0,
  sharedTextBytes: 0, wholeFileBytes: 0, pdfBytes: 0, pixels: 0, depth: 0, unpackedBytes: 0, unpackedRatio: 0, seconds: 0,
};
const limit = amounts('limit', Object.keys(LIMITS) as (keyof Limits)[]);
const search = {
  legacy: optionalToggle('searchLegacy'),
  spaced: toggle('spaced', true),
  embedded: optionalToggle('embedded'),
  mistyped: toggle('mistyped'),
  ocr: toggle('ocr'),
  encoding,
  allow: texts('allow'),
  'allow-file': texts('allowFile'),
  limit,
};

export const COMMANDS: readonly Command[] = [
  command({
    name: 'validate',
    operands: '[ID...]',
    flags: { normalize: tidy, legacy, kind, json },
    examples: [
      ['validate A123456789', 'validate'],
      ['validate 04595257 --kind business', 'validateBusiness'],
    ],
    perform: runValidate,
  }),
  command({
    name: 'decode',
    operands: '[ID...]',
    flags: { normalize: tidy, legacy, json },
    examples: [
      ['decode A123456789', 'decode'],
      ['decode A123456789 --language zh-TW', 'decodeInChinese'],
      ['decode --json < numbers.txt', 'decodeLines'],
    ],
    perform: runDecode,
  }),
  command({
    name: 'generate',
    operands: '',
    flags: {
      kind,
      legacy: toggle('generateLegacy'),
      count: integer('count'),
      seed: integer('seed'),
      region: convert('region', (usage) => usage.aRegion, findRegion),
      gender: choice('gender', GENDERS),
      issuer: choice('issuer', ISSUERS),
      category: choice('category', Object.keys(en.residentCategories) as ResidentCategory[]),
      unique: toggle('generateUnique'),
    },
    examples: [
      ['generate --count 4 --seed 888', 'generateSeeded'],
      ['generate --issuer household-registration-office', 'generateNational'],
      ['generate --kind business', 'generateBusiness'],
    ],
    perform: async (_, options, context) =>
      (await import('../commands/generate.js')).runGenerate(options, context),
  }),
  command({
    name: 'check',
    operands: '[FILE...]',
    flags: {
      column: texts('column'),
      sheet: texts('sheet'),
      kind: choices('checkKind', KIND_NAMES),
      encoding,
      strict: toggle('strict'),
      legacy: toggle('checkLegacy', true),
      unique: toggle('checkUnique'),
      label: toggle('label'),
      limit,
      format: choice('format', ['text', 'json', 'csv']),
      json,
    },
    examples: [['check roster.xlsx --unique', 'check']],
    perform: async (files, options, context) =>
      (await import('../commands/check.js')).runCheck(files, options, context),
  }),
  command({
    name: 'scan',
    operands: '[PATH...]',
    flags: {
      ...search,
      reveal: toggle('reveal'),
      context: toggle('context'),
      strict: toggle('scanStrict'),
      exclude: texts('exclude'),
      gitignore: toggle('gitignore'),
      format: choice('format', ['text', 'json', 'csv', 'sarif']),
      json,
    },
    examples: [
      ['scan logs/', 'scan'],
      ['scan uploads/ --format csv > found.csv', 'scanInventory'],
    ],
    perform: async (paths, options, context) =>
      (await import('../commands/scan/scan.js')).runScan(paths, options, context),
  }),
  command({
    name: 'redact',
    operands: '[PATH]',
    flags: {
      ...search,
      with: text('with'),
      'key-file': text('keyFile'),
      'same-length': toggle('sameLength'),
      output: withShortName('o', text('output')),
      'keep-unread': toggle('keepUnread'),
      keep: texts('keep'),
      exclude: texts('exclude'),
      gitignore: toggle('gitignore'),
      format: choice('folderFormat', ['text', 'json', 'csv']),
      json,
    },
    examples: [
      ['redact app.log', 'redact'],
      ['redact app.log --output app.log', 'redactInPlace'],
      ['redact uploads/ --output safe/', 'redactFolder'],
    ],
    perform: async ([file], options, context) =>
      (await import('../commands/redact.js')).runRedact(file, options, context),
  }),
  command({
    name: 'completion',
    operands: '[SHELL]',
    flags: {},
    examples: [['completion zsh', 'completion']],
    perform: ([shell], _, context) => {
      runCompletion(shell, context);
    },
  }),
];

/** The flags that every command takes. */
export const GLOBAL_FLAGS: Flags = {
  help: withShortName('h', toggle('help')),
  version: toggle('version'),
  language: LANGUAGE_FLAG,
};

export function findCommand(args: readonly string[]): Command | undefined {
  return args.flatMap((arg) => COMMANDS.filter(({ name }) => name === arg))[0];
}
