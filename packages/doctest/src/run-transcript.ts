import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Block } from './extract.js';
import { Mismatch } from './mismatch.js';

const PROMPT = '$ ';
const SHOW_STATUS = 'echo $?';

/** Runs a `console` block's commands in a new folder that holds `files`, with stdout and stderr as one. */
export function runTranscript(
  block: Block,
  commands: ReadonlyMap<string, string>,
  files: ReadonlyMap<string, string>,
  parentFolder: string,
): void {
  const cwd = mkdtempSync(join(parentFolder, 'transcript-'));
  for (const [name, text] of files) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), `${text}\n`);
  }
  const aliases = [...commands].map(
    ([name, file]) => `alias ${name}=${quote(`${quote(process.execPath)} ${quote(file)}`)}\n`,
  );

  let line = block.line;
  let status = 0;
  for (const step of block.text.split(/\n(?=\$ )/)) {
    const [first = '', ...expected] = step.split('\n');
    const command = first.slice(PROMPT.length);
    const isOurs = command.split('|').some((stage) => commands.has(stage.trim().split(' ')[0] ?? ''));
    if (!first.startsWith(PROMPT) || !(isOurs || command === SHOW_STATUS)) {
      throw new Mismatch(
        line,
        `"${PROMPT}" and one of ${[...commands.keys(), SHOW_STATUS].join(', ')}; or a block marked skip`,
        first,
      );
    }
    const result = spawnSync('sh', ['-c', `exec 2>&1\n${aliases.join('')}(exit ${status})\n${command}`], {
      cwd,
      encoding: 'utf8',
    });
    if (result.error) throw result.error;
    const [wanted, actual] = [expected.join('\n').trimEnd(), result.stdout.trimEnd()];
    if (!matches(wanted, actual)) throw new Mismatch(line, wanted, actual);
    status = result.status ?? 1;
    line += 1 + expected.length;
  }
}

/** `...` stands for any text; alone on a line, for any number of lines. */
function matches(expected: string, actual: string): boolean {
  const literal = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const pattern = `${expected}\n`
    .split(/^\.\.\.\n|\.\.\./m)
    .map(literal)
    .join('[^]*');
  return new RegExp(`^${pattern}$`).test(`${actual}\n`);
}

function quote(word: string): string {
  return `'${word.replaceAll("'", `'\\''`)}'`;
}
