import { randomBytes } from 'node:crypto';
import { rmSync, type Stats } from 'node:fs';
import { open, realpath, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { FileError } from '../error.js';

export interface WriteOptions {
  /** Removes the draft at once when it aborts, so a signal handler can end the process right after. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Replaces a file with all of `chunks`, or leaves it as it was. The chunks may come from that same file.
 *
 * @example
 * ```ts
 * import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { redact } from '@taiwan-id/files';
 * import { writeAtomically } from '@taiwan-id/files/node';
 *
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * await writeAtomically(`${folder}/app.log`, redact(new Blob(['id=A123456789'])));
 * readFileSync(`${folder}/app.log`, 'utf8'); // => 'id=A12345****'
 * rmSync(folder, { recursive: true });
 * ```
 */
export async function writeAtomically(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  { signal }: WriteOptions = {},
): Promise<void> {
  const blame = <Result>(step: Promise<Result>): Promise<Result> =>
    step.catch((error: unknown) => {
      throw new FileError('cannot-write', {}, { cause: error });
    });
  const fill = async (file: FileHandle, finish?: () => Promise<void>): Promise<void> => {
    try {
      for await (const bytes of chunks) {
        signal?.throwIfAborted();
        await blame(file.writeFile(bytes));
      }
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
  const discard = (): void => {
    rmSync(draft, { force: true });
  };
  signal?.addEventListener('abort', discard);
  try {
    const file = await blame(open(draft, 'wx', existing ? 0o600 : 0o666));
    await fill(file, async () => {
      if (existing) await copyPermissions(existing, file);
      await file.sync();
    });
    signal?.throwIfAborted();
    await blame(rename(draft, target));
  } finally {
    signal?.removeEventListener('abort', discard);
    await rm(draft, { force: true }).catch(() => undefined);
  }
}

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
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
