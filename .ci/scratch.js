// What the install checks share: a folder outside the checkout, and a way to run commands there.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const SCRATCH = mkdtempSync(join(tmpdir(), 'taiwan-id-install-'));
process.on('exit', () => rmSync(SCRATCH, { recursive: true }));

// pnpm hands its settings to scripts, but a user's shell would have only those that lead to a registry.
const INHERITED = /^(NODE_OPTIONS|NODE_PATH|p?npm_(?!config_(registry|cafile|userconfig|\w*proxy)$).*)$/i;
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

/** Installs one major release of a package manager or a runtime, once, and gives the path of its command. */
export function installTool(name, major) {
  const folder = `${name}-${major}`;
  const command = join(SCRATCH, folder, 'node_modules/.bin', name);
  if (!existsSync(command)) run(emptyProject(folder), ['npm', 'install', `${name}@${major}`]);
  return command;
}

/** Runs the README's example of a form, in a project that has installed it. */
export function checkForm(project, runtime = ['node'], env = {}) {
  const blocks = readFileSync(join(ROOT, 'README.md'), 'utf8').match(/(?<=^```ts\n)[^]*?(?=^```)/gm);
  const example = blocks.find((block) => block.includes('taiwanId('));
  const use = "console.log(id.parse('a123-456-789'), id.safeParse('').error.issues[0].message);";
  writeFileSync(join(project, 'form.mjs'), example + use);
  assert.equal(run(project, [...runtime, 'form.mjs'], env), 'A123456789 請輸入證號。\n');
}

/** Our command, in a project that has installed it. */
export const COMMAND = ['node_modules/.bin/taiwan-id'];

const PDF = join(ROOT, 'packages/files/test/fixtures/letter.pdf');

/** The PDF reader loads late, and from a file of its own, so it is what a bad package would lack. */
export function checkScans(cwd) {
  for (const load of ['import', 'require']) {
    const program = `(async () => {
      const { scan } = await ${load}('@taiwan-id/files');
      const { fromPath } = await ${load}('@taiwan-id/files/node');
      for await (const record of scan(fromPath(process.argv[1]))) console.log(JSON.stringify(record));
    })()`;
    assert.match(run(cwd, ['node', '-e', program, PDF]), /"files":1,"skipped":0,"matches":12/);
  }
  console.log('ok: @taiwan-id/files reads a PDF');
}

export function checkCommand(cwd, command, env) {
  assert.match(run(cwd, [...command, 'decode', 'A123456789'], env), /Region: Taipei City/);
  assert.throws(
    () => run(cwd, [...command, 'scan', PDF], env),
    /12 numbers found; 1 file scanned, 0 skipped/,
  );
  console.log('ok: the command decodes a number and scans a PDF');
}

export function checkOcr(project, command, env) {
  const picture = join(ROOT, 'packages/ocr/test/fixtures/card.jpg');
  const report = run(project, [...command, 'scan', '--ocr', '--json', '--allow', 'A123456789', picture], env);
  assert.match(report, /"allowed":1,"picturesRead":1/);
  console.log('ok: the command reads a picture');
}
