import { randomBytes } from 'node:crypto';
import { rmSync, type Stats } from 'node:fs';
import { open, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf, OutputFailure } from '../failure.js';
import type { Host } from '../host.js';

export type Write = (bytes: Uint8Array) => Promise<void>;

/** Replaces a file with all that `produce` writes, or leaves it as it was. */
export async function writeAtomically(
  path: string,
  host: Host,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const blame = <Result>(step: Promise<Result>): Promise<Result> =>
    step.catch((error: unknown) => {
      throw new OutputFailure(error, path);
    });
  const fill = async (file: FileHandle, finish?: () => Promise<void>): Promise<void> => {
    try {
      await produce((bytes) => blame(file.writeFile(bytes)));
      if (finish) await blame(finish());
    } finally {
      await blame(file.close());
    }
  };

  const existing = await blame(statIfPresent(path));
  // A rename would replace a device or a named pipe, not write to it.
  if (existing && !existing.isFile()) return fill(await blame(open(path, 'w')));

  const target = existing ? await blame(realpath(path)) : path;
  const draft = join(dirname(target), `.taiwan-id-${randomBytes(6).toString('hex')}.tmp`);
  const stopWatching = host.onInterrupt(() => {
    rmSync(draft, { force: true });
  });
  try {
    const file = await blame(open(draft, 'wx', existing ? 0o600 : 0o666));
    await fill(file, async () => {
      if (existing) await copyPermissions(existing, file);
      await file.sync();
    });
    await blame(rename(draft, target));
  } finally {
    stopWatching();
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

async function copyPermissions({ uid, gid, mode }: Stats, file: FileHandle): Promise<void> {
  // Only root can give a file away, but a member of the group can still keep the group.
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(() => undefined);
  await file.chmod(mode & 0o7777);
}
