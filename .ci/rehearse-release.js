// Versions and publishes a clone of HEAD to a throwaway registry on loopback, then installs as users do.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { checkCommand, checkOcr, checkScans, emptyProject, ROOT, run, SCRATCH } from './scratch.js';

/** The last line of releases that runs on Node 20. */
const VERDACCIO = 'verdaccio@6.1.6';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** It holds our scope alone, and has no uplink. */
async function startRegistry(address) {
  const cwd = emptyProject('registry');
  run(cwd, ['npm', 'install', VERDACCIO]);
  const packages = { '@taiwan-id/*': { access: '$all', publish: '$all' } };
  writeFileSync(
    join(cwd, 'config.yaml'),
    JSON.stringify({ storage: 'storage', packages, web: { enable: false } }),
  );
  const server = spawn('node_modules/.bin/verdaccio', ['--config', 'config.yaml', '--listen', address], {
    cwd,
    stdio: 'ignore',
  });
  for (let tries = 0; tries < 120; tries++) {
    if (await fetch(`http://${address}/-/ping`).catch(() => undefined)) return server;
    await setTimeout(500);
  }
  server.kill();
  throw new Error('The registry did not start.');
}

const address = `127.0.0.1:${await freePort()}`;
const registry = `http://${address}/`;
const server = await startRegistry(address);
try {
  const clone = join(SCRATCH, 'clone');
  run(SCRATCH, ['git', 'clone', ROOT, clone]);
  run(clone, ['pnpm', 'install', '--frozen-lockfile']);
  if (readdirSync(join(clone, '.changeset')).some((name) => name.endsWith('.md')))
    run(clone, ['pnpm', 'release:version']);

  // A file, because a shell drops variables whose names hold @ or /.
  const scoped = { npm_config_userconfig: join(SCRATCH, 'npmrc') };
  writeFileSync(
    scoped.npm_config_userconfig,
    `@taiwan-id:registry=${registry}\n//${address}/:_authToken=rehearsal\n`,
  );
  // The default registry too, so that no fallback can publish anywhere else.
  const publishing = { ...scoped, npm_config_registry: registry };
  console.log(
    run(clone, ['pnpm', 'release:publish', '--no-git-tag'], publishing)
      .match(/@taiwan-id\/\w+@\S+$/gm)
      .join('\n'),
  );

  assert.equal(run(SCRATCH, ['pnpm', 'config', 'get', '@taiwan-id:registry'], scoped).trim(), registry);
  const fresh = { ...scoped, npm_config_cache_dir: join(SCRATCH, 'cache') };
  checkCommand(emptyProject('dlx'), ['pnpm', 'dlx', '@taiwan-id/cli'], fresh);
  const both = ['--package', '@taiwan-id/cli', '--package', '@taiwan-id/ocr'];
  checkOcr(emptyProject('dlx-ocr'), ['pnpm', 'dlx', ...both, 'taiwan-id'], fresh);

  const backend = emptyProject('backend');
  run(backend, ['npm', 'install', '@taiwan-id/core'], scoped);
  const installed = run(backend, ['npm', 'ls', '--all', '--parseable']).match(/(?<=node_modules\/).*/g);
  assert.deepEqual(installed.sort(), ['@taiwan-id/core', 'pure-rand']);
  console.log('ok: core brings only pure-rand');

  const uploads = emptyProject('uploads');
  run(uploads, ['npm', 'install', '@taiwan-id/files'], scoped);
  checkScans(uploads);
} finally {
  server.kill();
}

const fromGit = emptyProject('git');
run(fromGit, ['npm', 'install', `git+${pathToFileURL(ROOT).href}`]);
checkCommand(fromGit, ['node_modules/.bin/taiwan-id']);
