// A throwaway PostgreSQL server, which listens only on a socket in its own folder.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/** Debian keeps the server's programs off `PATH`, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((left, right) => right - left) : [];
const PATH = [...versions.map((version) => join(DEBIAN, version, 'bin')), process.env.PATH].join(':');

const nobody = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));

/** Starts a server for the file's tests. Returns a function that runs one of its clients, and gives the output. */
export function postgres() {
  let folder, options, server, closed;
  function run(program, args, input) {
    const { status, stdout, stderr, error } = spawnSync(program, args, { ...options, input });
    // A client that stops at an error may break the pipe too, which says less.
    if (status !== 0) throw stderr?.length > 0 ? new Error(stderr) : error;
    return stdout;
  }

  beforeAll(async () => {
    // Not in TMPDIR, which may be closed to other users, or too long for a socket's name.
    folder = mkdtempSync('/tmp/taiwan-id-postgres-');
    // The server refuses to run as root.
    const user = process.getuid() === 0 ? { uid: nobody('-u'), gid: nobody('-g') } : undefined;
    if (user) chownSync(folder, user.uid, user.gid);
    // None of the caller's PG variables is passed on, so no client can reach another server.
    const env = { PATH, PGDATA: join(folder, 'data'), PGHOST: folder, PGCLIENTENCODING: 'UTF8' };
    options = { ...user, env, cwd: folder, maxBuffer: Infinity };
    run('initdb', ['--auth=trust', '--encoding=UTF8', '--no-locale', '--no-sync']);

    // A child and not a daemon, so that Ctrl-C ends it too.
    server = spawn('postgres', ['-k', folder, '-c', 'listen_addresses=', '-c', 'fsync=off'], options);
    closed = once(server, 'close');
    let log = '';
    for await (const chunk of server.stderr) if ((log += chunk).includes('ready to accept')) return;
    throw new Error(log);
  });

  afterAll(async () => {
    server?.kill('SIGINT');
    await closed;
    rmSync(folder, { recursive: true });
  });

  return run;
}
