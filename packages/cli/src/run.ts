import { findCommand } from './arguments/commands.js';
import { UsageError } from './arguments/flags.js';
import { chooseLanguage } from './arguments/language.js';
import { parseArguments } from './arguments/parse.js';
import { codeOf, explain, OutputError } from './errors.js';
import type { Host } from './host.js';
import { en } from './messages/en.js';
import { EXIT, Output } from './output/output.js';

/** Runs one command line and returns its exit code. Never throws. */
export async function run(args: readonly string[], host: Host): Promise<number> {
  const output = new Output(host);
  let messages = en;
  try {
    // Before the arguments are parsed, since a mistake in them is quoted.
    if (['redact', 'scan'].includes(findCommand(args)?.name ?? '')) output.masks = 'numbers';
    messages = chooseLanguage(args, host.env);
    const perform = await parseArguments(args, messages.usage);
    await perform({ host, output, messages });
    await output.flush();
  } catch (error) {
    // Whoever read our output has seen enough, as with `| head`.
    if (error instanceof OutputError && codeOf(error.reason) === 'EPIPE') return output.exitCode;
    output.raise(EXIT.failed);
    output.warn(`taiwan-id: ${explain(error, messages)}`);
    if (error instanceof UsageError)
      output.warn(messages.usage.seeHelp(`taiwan-id ${findCommand(args)?.name ?? ''}`.trimEnd()));
  } finally {
    output.progress.clear();
  }
  return output.exitCode;
}
