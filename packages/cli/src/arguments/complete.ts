import { SHELLS, type Shell } from '../commands/completion.js';
import type { Usage } from '../messages/usage.js';
import { COMMANDS, findCommand, GLOBAL_FLAGS } from './commands.js';
import type { Flags } from './flags.js';

type Candidate = readonly [word: string, description?: string];

/** What stands between a word and its description, where a shell shows one. */
const SEPARATORS: Partial<Record<Shell, string>> = { zsh: ':', fish: '\t' };

/** The lines that complete the last word. With none, the shell completes a file's name. */
export function complete(words: readonly string[], shell: Shell, usage: Usage): string[] {
  // bash makes a word of the `=` in `--kind=b`, and the other shells do not.
  const before = words.slice(0, -1).filter((word) => word !== '=');
  const [, flag, typed = ''] = /^(?:(--[^=]+)?=)?(.*)/s.exec(words.at(-1) ?? '') ?? [];
  const separator = SEPARATORS[shell];
  return candidates(flag ? [...before, flag] : before, typed, usage)
    .filter(([word]) => word.startsWith(typed))
    .map(([word, about]) => (flag ? `${flag}=` : '') + word + (separator && about ? separator + about : ''));
}

function candidates(before: readonly string[], typed: string, usage: Usage): Candidate[] {
  const command = findCommand(before);
  const flags: Flags = { ...command?.flags, ...GLOBAL_FLAGS };
  const [, awaiting] = Object.entries(flags).find(([name]) => `--${name}` === before.at(-1)) ?? [];
  if (awaiting?.declaration.requiresArg) return (awaiting.choices ?? []).map((value) => [value]);
  if (typed.startsWith('-')) {
    return Object.entries(flags).flatMap(([name, { hasNegation, describe }]) =>
      (hasNegation ? ['--', '--no-'] : ['--']).map((dashes) => [dashes + name, describe(usage)] as const),
    );
  }
  if (!command) return COMMANDS.map(({ name }) => [name, usage.commands[name]]);
  return command.operands === '[SHELL]' ? SHELLS.map((shell) => [shell]) : [];
}
