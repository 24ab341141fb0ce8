import { renameSync, writeFile, type Stats } from 'node:fs';
import { open, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { originalOf } from '../../input/copying.js';
import { openStream } from '../../input/open.js';
import { copyPermissions } from './permissions.js';
import { asWriteStep, fill, temporaryName, writeEach, writeWhole } from './whole-file.js';
import { Snapshot } from '../snapshot.js';
import { isNulDevice, refuseReservedName } from '../windows.js';

/** Where /dev/stdout, /dev/stderr and /dev/fd/N lead. */
const OWN_DESCRIPTOR = new RegExp(`^/(?:dev|proc/${process.pid})/fd/(\\d+)$`);

/** The writes that are under way. Two of ours to one file may overlap, and then the last to finish wins. */
const underWay = new Set<{ readonly target: string; snapshot: Snapshot | undefined }>();

export interface WriteOptions {
  /** Removes the temporary file at once when it aborts, so a signal handler can end the process right after. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Replaces a file with all of `chunks`, or leaves it as it was. The chunks may come from that same file: if
 * another program writes to it meanwhile, that program's data stays, and the error's code is `changed`. So it is
 * for any change to the target, unless the chunks come straight from `redact` of another file from `fromPath`.
 * Of two of these calls for one target, the last to finish wins.
 *
 * @example
 * ```ts
 * import { mkdtempSync, promises, readFileSync } from 'node:fs';
 * import { tmpdir } from 'node:os';
 * import { redact } from '@taiwan-id/files';
 * import { writeAtomically } from '@taiwan-id/files/node';
 *
 * const folder = mkdtempSync(`${tmpdir()}/example-`);
 * await writeAtomically(`${folder}/app.log`, redact(new Blob(['id=A123456789'])));
 * readFileSync(`${folder}/app.log`, 'utf8'); // => 'id=A12345****'
 * await promises.rm(folder, { recursive: true });
 * ```
 */
export async function writeAtomically(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  { signal }: WriteOptions = {},
): Promise<void> {
  try {
    await write(path, chunks, signal);
  } catch (error) {
    // The write may have failed before it read a chunk, which leaves their source open.
    openStream(chunks).close?.();
    throw error;
  }
}

async function write(
  path: string,
  chunks: AsyncIterable<Uint8Array>,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (isNulDevice(path)) return writeEach(chunks, () => undefined, signal);
  refuseReservedName(path);
  const existing = await asWriteStep(() => statIfPresent(path));
  // A rename would replace a device or a named pipe, not write to it.
  if (existing && !existing.isFile()) return fill(await asWriteStep(() => open(path, 'w')), chunks, signal);
  const target = await asWriteStep(() => followLinks(path));
  // The file behind a descriptor may have been opened for appending.
  const descriptor = OWN_DESCRIPTOR.exec(target)?.[1];
  if (descriptor)
    return writeEach(chunks, (bytes) => promisify(writeFile)(Number(descriptor), bytes), signal);

  const temporary = join(dirname(target), temporaryName());
  const own = { target, snapshot: Snapshot.of(target) };
  underWay.add(own);
  await writeWhole(chunks, {
    temporary,
    mode: existing ? 0o600 : 0o666,
    signal,
    async finish(file) {
      if (existing) await copyPermissions(target, existing, temporary, file);
      await file.sync();
    },
    confirm() {
      // Chunks from a stream or a pipe may have come from the target.
      const original = originalOf(chunks) ?? own.snapshot;
      original?.requireUnchanged(existing !== undefined && original.mayBeAt(target));
    },
    putInPlace() {
      renameSync(temporary, target);
      for (const other of underWay)
        if (other !== own && other.target === target) other.snapshot = Snapshot.of(target);
    },
  }).finally(() => underWay.delete(own));
}

/** Unlike `realpath`, it follows a link to a file that is not there yet. `stat` has ruled out a loop. */
async function followLinks(path: string): Promise<string> {
  const real = join(await realpath(dirname(path)), basename(path));
  const next = OWN_DESCRIPTOR.test(real) ? undefined : await readlink(real).catch(() => undefined);
  if (next === undefined) return real;
  // Not joined, which would drop a `..` that follows a link.
  return followLinks(isAbsolute(next) ? next : `${dirname(real)}/${next}`);
}

async function statIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}
