import { readFile } from 'node:fs/promises';
import { pseudonymizer } from '@taiwan-id/files';
import { codeOf, explain, CommandError } from '../errors.js';

/** No message names the path: someone may have given the key itself in its place. */
export async function pseudonymizerFrom(path: string, sameLength: boolean): Promise<(id: string) => string> {
  const bytes = await readFile(path).catch((error: unknown) => {
    const code = codeOf(error);
    throw new CommandError((messages) => `--key-file: ${explain({ code, message: code }, messages)}`);
  });
  const lineEnd = /\r?\n$/.exec(bytes.toString('latin1'))?.index;
  try {
    return pseudonymizer(bytes.subarray(0, lineEnd), { sameLength });
  } catch {
    throw new CommandError((messages) => `--key-file: ${messages.keyTooShort}`);
  }
}
