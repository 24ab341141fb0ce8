// Versions and publishes a copy of the checkout to a throwaway registry, then installs as users do.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { checkFirstCommand, checkInstallsFrom, cloneWorkingTree, linesInReadmes } from './check-clone.js';
import { withRegistry } from './registry.js';
import {
  checkCommand,
  checkForm,
  checkOcr,
  checkScans,
  emptyProject,
  installTool,
  run,
  SCRATCH,
} from './scratch.js';

const [CLI, OCR] = ['@taiwan-id/cli', '@taiwan-id/ocr'];

function version(clone) {
  const folder = join(clone, '.changeset');
  const major = () =>
    JSON.parse(readFileSync(join(clone, 'packages/cli/package.json'))).version.split('.')[0];
  const changesets = readdirSync(folder)
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(join(folder, name), 'utf8'));
  if (changesets.length === 0) return;
  const before = major();
  run(clone, ['pnpm', 'release:version']);
  // Left to itself, changesets makes a major release of any package whose peer gets a minor one. So cli takes ocr
  // as a peer with the range `*`, and .changeset/config.json has `onlyUpdatePeerDependentsWhenOutOfRange`.
  if (!changesets.some((text) => /: major$/m.test(text))) assert.equal(major(), before, 'an unasked major');
}

function publish(clone, registry, scoped) {
  // The default registry too, so that no fallback can publish anywhere else.
  const env = { ...scoped, npm_config_registry: registry };
  const printed = run(clone, ['pnpm', 'release:publish', '--no-git-tag'], env);
  console.log(`ok: published ${printed.match(/@taiwan-id\/\w+@\S+$/gm).join(', ')}`);
}

function checkNpm(scoped) {
  const install = (name) => {
    const project = emptyProject(name.replace('/', '-'));
    run(project, ['npm', 'install', name], scoped);
    const all = run(project, ['npm', 'ls', '--all', '--parseable']).match(/(?<=node_modules\/).*/g);
    return { project, all: all.sort() };
  };
  assert.deepEqual(install('@taiwan-id/core').all, ['@taiwan-id/core', 'pure-rand']);
  assert.deepEqual(install(CLI).all, [CLI]);
  console.log('ok: core brings only pure-rand, and the command brings nothing');
  const prefix = emptyProject('global');
  run(SCRATCH, ['npm', 'install', '--global', '--prefix', prefix, CLI, OCR], scoped);
  checkOcr(SCRATCH, [join(prefix, 'bin/taiwan-id')]);
  checkScans(install('@taiwan-id/files').project);
}

function checkFourUses(scoped) {
  const lines = linesInReadmes(/(?<=`)(npm install|pnpm dlx) [^`]*(?=`$)/gm);
  assert.equal(lines.length, 4);
  const project = emptyProject('four-uses');
  const printed = run(project, ['sh', '-c', lines.join(' && ')], {
    ...scoped,
    XDG_CACHE_HOME: join(project, 'cache'),
  });
  assert.match(printed, /taiwan-id COMMAND/);
  checkForm(project);
  console.log("ok: the README's four install lines work, and so does a schema");
}

/** `both` is how this pnpm is told to install two packages together. */
function checkPnpm(major, both, registry, scoped) {
  const pnpm = installTool('pnpm', major);
  const home = emptyProject(`home-${major}`);
  const env = {
    ...scoped,
    PNPM_HOME: home,
    PATH: [home, join(home, 'bin'), process.env.PATH].join(delimiter),
    XDG_CACHE_HOME: join(home, 'cache'),
  };
  assert.equal(run(SCRATCH, [pnpm, 'config', 'get', '@taiwan-id:registry'], env).trim(), registry);
  const checkHasNoOcr = (command) =>
    assert.throws(() => checkOcr(SCRATCH, command, env), /--ocr needs[^]*pnpm add --global/);

  checkCommand(SCRATCH, [pnpm, 'dlx', CLI], env);
  checkHasNoOcr([pnpm, 'dlx', CLI]);
  checkOcr(SCRATCH, [pnpm, 'dlx', '--package', CLI, '--package', OCR, 'taiwan-id'], env);

  run(SCRATCH, [pnpm, 'add', '--global', CLI], env);
  checkHasNoOcr(['taiwan-id']);
  run(SCRATCH, [pnpm, 'add', '--global', ...both], env);
  checkOcr(SCRATCH, ['taiwan-id'], env);
  console.log(`ok: pnpm ${major} runs and installs the command, with ocr only when asked`);
}

const clone = cloneWorkingTree();
checkFirstCommand(clone);
checkInstallsFrom(clone);
version(clone);
await withRegistry((registry, scoped) => {
  publish(clone, registry, scoped);
  checkFourUses(scoped);
  checkNpm(scoped);
  checkPnpm(10, [CLI, OCR], registry, scoped);
  checkPnpm(12, [`${CLI},${OCR}`], registry, scoped);
});
