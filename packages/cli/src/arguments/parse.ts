import yargs, { type Argv } from 'yargs';
import manifest from '../../package.json' with { type: 'json' };
import type { Job } from '../job.js';
import { en } from '../messages/en.js';
import type { Messages } from '../messages/messages.js';
import { zhTW } from '../messages/zh-TW.js';
import { COMMANDS, OPERAND_COUNTS, type Command } from './commands.js';
import { named } from './flags.js';

export class UsageError extends Error {
  readonly advice: string;

  constructor(message: string, command: Command | undefined) {
    super(message);
    this.advice = `Run "taiwan-id ${command ? `${command.name} ` : ''}--help" for usage.`;
  }
}

interface Invocation {
  readonly messages: Messages;
  readonly perform: (job: Job) => void | Promise<void>;
}

const LANGUAGE = named('Language (default English)', { English: en, Chinese: zhTW, en, 'zh-TW': zhTW });

export async function parseArguments(args: readonly string[]): Promise<Invocation> {
  // Declaring every command would slow every run, so that is left to help and completion.
  const isCompleting = args[0] === '--get-yargs-completions';
  const [command] = isCompleting ? [] : args.flatMap((arg) => COMMANDS.filter(({ name }) => name === arg));
  try {
    const parser = command ? describeOne(createParser(args), command) : describeAll(createParser(args));
    let completions: string | undefined;
    const found = await parser.strictOptions(!isCompleting).parseAsync(args, {}, (_error, _found, text) => {
      if (isCompleting || text) completions = text;
    });
    if (completions !== undefined) return printing(completions);
    if (found.help) return printing(await parser.getHelp());
    if (found.version) return printing(manifest.version);
    if (!command || found._[0] !== command.name) {
      throw new Error(`Give one of these commands: ${COMMANDS.map((each) => each.name).join(', ')}.`);
    }
    refuseToggleValues(args, command);
    return invoke(command, found);
  } catch (error) {
    throw new UsageError((error as Error).message, command);
  }
}

/** yargs would read `--strict=yes` as off. */
function refuseToggleValues(args: readonly string[], { flags }: Command): void {
  for (const arg of args) {
    const [, name = ''] = /^--([a-z]+)=(?!true$|false$)/.exec(arg) ?? [];
    if (flags[name]?.declaration.type === 'boolean') throw new Error(`--${name} takes no value.`);
  }
}

function invoke(command: Command, found: { _: (string | number)[]; [flag: string]: unknown }): Invocation {
  // Operands are not declared to yargs, which would read them a second time as flags.
  const operands = found._.slice(1).map(String);
  const [fewest, most] = OPERAND_COUNTS[command.operands];
  if (operands.length < fewest) throw new Error(`Missing argument: ${command.operands}`);
  if (operands.length > most) throw new Error(`Too many arguments. Usage: ${usageOf(command)}`);
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([name, flag]) => [name, flag.read(found[name], name)]),
  );
  return {
    messages: LANGUAGE.read(found.language, 'language') ?? en,
    perform: (job) => command.perform(operands, options, job),
  };
}

function createParser(args: readonly string[]): Argv {
  return (
    yargs(args)
      .scriptName('taiwan-id')
      .detectLocale(false)
      .exitProcess(false)
      .fail(false)
      // With yargs's own help, `validate help` would print it and exit with 0.
      .help(false)
      .version(false)
      .options({ help: { type: 'boolean', describe: 'Show help' } })
      .options({ version: { type: 'boolean', describe: 'Show the version' } })
      .parserConfiguration({
        'parse-numbers': false,
        'parse-positional-numbers': false,
        'camel-case-expansion': false,
        'dot-notation': false,
      })
  );
}

function describeOne(parser: Argv, command: Command): Argv {
  parser.usage(`${usageOf(command)}\n\n${command.summary}`);
  for (const [name, flag] of Object.entries({ ...command.flags, language: LANGUAGE })) {
    parser.option(name, flag.declaration);
  }
  return withExamples(parser, command.examples);
}

function describeAll(parser: Argv): Argv {
  parser.usage("taiwan-id COMMAND [options]\n\nTools for Taiwan's identification numbers");
  for (const command of COMMANDS)
    parser.command(command.name, command.summary, (inner) => describeOne(inner, command));
  return withExamples(
    parser,
    COMMANDS.flatMap(({ examples }) => examples.slice(0, 1)),
  )
    .completion('completion', 'Print a completion script for bash or zsh')
    .epilogue(
      'Exit codes: 0 all is well, 1 a number was refused (or found, by scan), 2 the job could not be done.',
    );
}

function withExamples(parser: Argv, examples: Command['examples']): Argv {
  return parser.example(examples.map(([line, purpose]) => [`$0 ${line}`, purpose]));
}

function usageOf({ name, operands }: Command): string {
  return ['taiwan-id', name, operands, '[options]'].filter(Boolean).join(' ');
}

function printing(text: string): Invocation {
  return {
    messages: en,
    perform: ({ output }) => {
      output.print(text);
    },
  };
}
