import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));

/** Compiles lines against the built declarations, and returns the first line of each line's error. */
export function compile(compiler, lines) {
  const cwd = mkdtempSync(join(tmpdir(), 'taiwan-id-types-'));
  try {
    mkdirSync(join(cwd, 'node_modules/@taiwan-id'), { recursive: true });
    symlinkSync(folderOf('@taiwan-id/core'), join(cwd, 'node_modules/@taiwan-id/core'), 'junction');
    writeFileSync(join(cwd, 'user.mts'), lines.join('\n'));
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2022', '--pretty', 'false'];
    const tsc = join(folderOf(compiler), 'bin/tsc');
    const { stdout, stderr } = spawnSync(process.execPath, [tsc, ...flags, 'user.mts'], {
      cwd,
      encoding: 'utf8',
    });
    const errors = lines.map(() => undefined);
    for (const output of `${stdout}${stderr}`.split('\n').filter((line) => /^\S/.test(line))) {
      const [, line, message] = /^user\.mts\((\d+),\d+\): (.*)/.exec(output) ?? [];
      if (!line) throw new Error(output);
      errors[line - 1] ??= message;
    }
    return errors;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
