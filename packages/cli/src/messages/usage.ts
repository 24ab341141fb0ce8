/** The help and the usage errors in one language. */
export interface Usage {
  readonly about: string;
  readonly options: string;
  readonly exitCodes: string;
  readonly commands: Readonly<Record<CommandName, string>>;
  readonly flags: Readonly<Record<FlagTopic, string>>;
  readonly examples: Readonly<Record<Purpose, string>>;
  /** yargs's own phrases, keyed by its English. */
  readonly yargs: Readonly<Record<YargsPhrase, string>> & {
    readonly 'Unknown argument: %s': { readonly one: string; readonly other: string };
  };
  readonly withChoices: (description: string, names: readonly string[]) => string;

  readonly seeHelp: (command: string) => string;
  readonly giveCommand: (names: readonly string[]) => string;
  readonly giveNumber: string;
  readonly tooManyOperands: (usage: string) => string;
  readonly needsValue: (flag: string) => string;
  readonly takesNoValue: (flag: string) => string;
  readonly givenTwice: (flag: string) => string;
  readonly conflict: (first: string, second: string) => string;
  readonly needsKeyFile: string;
  readonly folderNeedsOutput: string;
  readonly onlyForFolders: (flag: string) => string;
  readonly unclosedQuote: string;
  readonly tooManyUnique: (most: number) => string;
  readonly mustBe: (what: string, expected: string) => string;
  readonly oneOf: (names: readonly string[]) => string;
  readonly anInteger: string;
  readonly aValidNumber: string;
  readonly aLimit: (names: string) => string;
  readonly aRegion: string;
}

export type CommandName = 'validate' | 'decode' | 'generate' | 'check' | 'scan' | 'redact' | 'completion';

// prettier-ignore
type FlagTopic =
  | 'help' | 'version' | 'language' | 'json' | 'normalize' | 'legacy' | 'kind' | 'encoding'
  | 'count' | 'seed' | 'region' | 'gender' | 'issuer' | 'category' | 'generateLegacy' | 'generateUnique'
  | 'column' | 'sheet' | 'strict' | 'checkLegacy' | 'checkUnique' | 'checkKind' | 'label'
  | 'searchLegacy' | 'spaced' | 'embedded' | 'allow' | 'allowFile' | 'format' | 'mistyped' | 'ocr' | 'keepUnread' | 'keep' | 'folderFormat' | 'limit' | 'scanStrict'
  | 'reveal' | 'context' | 'exclude' | 'gitignore' | 'keyFile' | 'sameLength' | 'with' | 'output';

// prettier-ignore
export type Purpose =
  | 'validate' | 'validateBusiness' | 'decode' | 'decodeInChinese' | 'decodeLines'
  | 'generateSeeded' | 'generateNational' | 'generateBusiness'
  | 'check' | 'scan' | 'scanInventory' | 'redact' | 'redactInPlace' | 'redactFolder' | 'completion';

// prettier-ignore
type YargsPhrase =
  | 'Commands:' | 'Options:' | 'Examples:' | 'boolean' | 'string' | 'default:'
  | 'Not enough arguments following: %s';
