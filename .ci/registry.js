// A throwaway npm registry on loopback. It holds our scope alone, and has no uplink.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { emptyProject, run } from './scratch.js';

/** The last line of releases that runs on Node 20. */
const VERDACCIO = 'verdaccio@6.1.6';
const CONFIG = {
  storage: 'storage',
  // A tarball is sent as base64, so ocr's is far over the default of 10 MB.
  max_body_size: '40mb',
  packages: { '@taiwan-id/*': { access: '$all', publish: '$all' } },
  web: { enable: false },
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** `use` is given the registry's URL, and the variables that send our scope there. */
export async function withRegistry(use) {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const cwd = emptyProject('registry');
  run(cwd, ['npm', 'install', VERDACCIO]);
  writeFileSync(join(cwd, 'config.yaml'), JSON.stringify(CONFIG));
  // A file, because a shell drops variables whose names hold @ or /.
  const npmrc = join(cwd, 'npmrc');
  writeFileSync(npmrc, `@taiwan-id:registry=${url}\n//${address}/:_authToken=rehearsal\n`);

  const server = spawn('node_modules/.bin/verdaccio', ['--config', 'config.yaml', '--listen', address], {
    cwd,
    stdio: 'ignore',
  });
  try {
    for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => undefined)); tries++) {
      if (tries === 120) throw new Error('The registry did not start.');
      await setTimeout(500);
    }
    use(url, { npm_config_userconfig: npmrc, pnpm_config_userconfig: npmrc });
  } finally {
    server.kill();
  }
}
