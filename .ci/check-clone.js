// What the README tells people to do with a clone, while nothing is published.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkCommand, checkOcr, COMMAND, emptyProject, installTool, ROOT, run, SCRATCH } from './scratch.js';

const NPM_MAJORS = [10, 11, 12];
const NOT_SOURCE = new Set(['.git', '.turbo', 'dist', 'node_modules']);

/** A new repository of the files as they are now, so that a change is tried before it is committed. */
export function cloneWorkingTree() {
  const clone = join(SCRATCH, 'clone');
  cpSync(ROOT, clone, { recursive: true, filter: (path) => !NOT_SOURCE.has(basename(path)) });
  const git = ['git', '-c', 'user.name=Rehearsal', '-c', 'user.email=', '-c', 'commit.gpgSign=false'];
  run(clone, [...git, 'init', '--initial-branch=main']);
  run(clone, [...git, 'add', '--all']);
  run(clone, [...git, 'commit', '--message=Rehearse']);
  return clone;
}

export function checkFirstCommand(clone) {
  const printed = run(clone, ['sh', '-c', 'npx --yes pnpm@10 taiwan-id decode A123456789 2>&1']);
  assert.match(printed, /Region: Taipei City/);
  // npm's own warnings are about the machine's settings.
  assert.doesNotMatch(printed, /^(?!npm warn).*warn/im);
  console.log("ok: the README's first command installs, builds and runs, with no warning");
}

export function checkInstallsFrom(clone) {
  const installPacked = (project, npm, ...names) => {
    const packed = run(project, [npm, 'pack', ...names.map((name) => join(clone, 'packages', name))]);
    run(project, [npm, 'install', ...packed.trim().split('\n')]);
  };
  const npms = NPM_MAJORS.map((major) => installTool('npm', major));
  for (const [index, npm] of npms.entries()) {
    const project = emptyProject(`packed-${index}`);
    installPacked(project, npm, 'cli', 'ocr');
    run(project, [npm, 'ci']);
    checkOcr(project, COMMAND);
    console.log(`ok: npm ${NPM_MAJORS[index]} packs and installs the clone's command`);
  }

  // It builds for a minute, so only the strictest npm is tried.
  const [project, npm] = [emptyProject('git'), npms.at(-1)];
  run(project, [npm, 'install', '--allow-git=root', `git+${pathToFileURL(clone).href}`]);
  checkCommand(project, COMMAND);
  assert.throws(() => checkOcr(project, COMMAND), /--ocr needs @taiwan-id\/ocr/);
  installPacked(project, npm, 'ocr');
  checkOcr(project, COMMAND);
  console.log(`ok: npm ${NPM_MAJORS.at(-1)} installs the command through git, and ocr beside it`);
}
