// What the install checks share: a folder outside the checkout, and a way to run commands there.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SCRATCH = mkdtempSync(join(tmpdir(), 'taiwan-id-install-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

// pnpm hands its workspace settings to scripts, but a user's folder would have none of them.
const INHERITED =
  /^(NODE_OPTIONS|npm_config_(verify_deps_before_run|node_options|frozen_lockfile|reporter))$/i;
const USER_ENV = Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name)));

/** Returns the command's stdout, or throws with all that it printed. */
export function run(cwd, [program, ...args], env = {}) {
  try {
    return execFileSync(program, args, {
      cwd,
      env: { ...USER_ENV, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    });
  } catch (error) {
    throw new Error(`${program} ${args.join(' ')}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** A new project with nothing installed. */
export function emptyProject(name) {
  const folder = join(SCRATCH, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

export function checkDecodes(cwd, command, env) {
  const output = run(cwd, [...command, 'decode', 'A123456789'], env);
  if (!output.includes('Region: Taipei City')) throw new Error(`${command.join(' ')} printed: ${output}`);
  console.log(`ok: ${command.join(' ')} decodes a number`);
}

/** Uses @taiwan-id/files through `import` and `require`, on a file whose reader loads late. */
export function checkScans(cwd) {
  for (const load of ['import', 'require']) {
    const program = `(async () => {
      const { check } = await ${load}('@taiwan-id/files');
      for await (const { valid } of check(new Blob(['A123456789']))) console.log(valid);
    })()`;
    const output = run(cwd, ['node', '-e', program]);
    if (output !== '1\n') throw new Error(`@taiwan-id/files printed: ${output}`);
  }
  console.log('ok: @taiwan-id/files reads a file');
}
