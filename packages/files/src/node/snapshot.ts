// The one rule for a file that another program changes while we copy it.
import { closeSync, openSync, readSync, statSync, type PathLike, type Stats } from 'node:fs';
import { platform } from '#platform';
import { changedInput } from '../error.js';

const SAMPLE_BYTES = 4096;

/** A regular file as it was at one moment. */
export class Snapshot {
  private readonly checksum: number | undefined;

  private constructor(
    private readonly path: PathLike,
    private readonly stats: Stats,
  ) {
    this.checksum = this.sample();
  }

  /** Take it before the file is opened, so that a change between the two is seen. */
  static of(path: PathLike): Snapshot | undefined {
    const stats = statIfPossible(path);
    return stats?.isFile() ? new Snapshot(path, stats) : undefined;
  }

  /**
   * Throws `changed` if the file has shrunk, or has been replaced or written over. If its copy is to take its place,
   * it may not have grown or gone either.
   */
  requireUnchanged(isInPlace = false): void {
    const [before, now] = [this.stats, statIfPossible(this.path)];
    if (!now && !isInPlace) return;
    if (now?.ino !== before.ino || now.dev !== before.dev || now.size < before.size) throw changedInput();
    if (now.size === before.size && now.mtimeMs === before.mtimeMs) return;
    if (isInPlace || this.sample() !== this.checksum) throw changedInput();
  }

  /** True too where that cannot be told: both have gone, or the disk gives every file the number 0. */
  mayBeAt(path: string): boolean {
    const [own, other] = [statIfPossible(this.path), statIfPossible(path)];
    return own && other ? own.ino === other.ino && own.dev === other.dev : own === other;
  }

  /**
   * Size alone cannot tell a log that was added to from one that was emptied and has grown again. The samples are
   * closer together near the end, since such a log may start with NULs.
   */
  private sample(): number | undefined {
    const [{ size }, bytes] = [this.stats, new Uint8Array(SAMPLE_BYTES)];
    let [descriptor, checksum]: [number | undefined, number] = [undefined, 0];
    try {
      descriptor = openSync(this.path, 'r');
      for (let left = size; left > 0; left = left > 4 * SAMPLE_BYTES ? Math.floor(left / 2) : 0) {
        const count = readSync(descriptor, bytes, 0, Math.min(left, SAMPLE_BYTES), size - left);
        checksum = platform.crc32(bytes.subarray(0, count), checksum);
      }
      return checksum;
    } catch {
      // Reading the file will name the cause.
      return undefined;
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

function statIfPossible(path: PathLike): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}
