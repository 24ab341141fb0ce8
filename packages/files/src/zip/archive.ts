import { platform } from '#platform';
import { damaged, FileError } from '../error.js';
import { concat, viewOf } from '../input/bytes.js';
import { inflate } from '../input/inflate.js';
import type { Meter } from '../input/meter.js';
import { stretchOf } from '../input/segments.js';
import { chunksOf, inMemory, randomAccess, type RandomAccess, type Source } from '../input/source.js';
import { FLAG, METHOD, readDirectory, type CentralDirectory, type ZipEntry } from './directory.js';
import { LOCAL_HEADER } from './layout.js';
import { salvage } from './salvage.js';
import { Strays } from './strays.js';

/** Up to this size, one read or one call to inflate is cheaper than streaming. */
const SMALL_BYTES = 4 * 1024 * 1024;

/** Fewer bytes cannot hold a number. */
const FEWEST_STRAY_BYTES = 10;

const OPENED = new WeakMap<Source, Promise<Archive>>();

/** The entries of a zip file. */
export class Archive {
  /** How many bytes of each entry that has been read come after the end of its deflated data. */
  private readonly slack = new Map<ZipEntry, number>();
  private latest: { entry: ZipEntry; bytes: Uint8Array } | undefined;
  private byName: Map<string, ZipEntry> | undefined;

  private constructor(
    private readonly file: RandomAccess,
    readonly directory: CentralDirectory,
    readonly meter: Meter,
  ) {}

  /** Several formats are zip files, so the archive that was opened to tell them apart is kept for the reader. */
  static of(source: Source): Promise<Archive> {
    if (!OPENED.has(source)) OPENED.set(source, Archive.open(source));
    return OPENED.get(source)!;
  }

  private static async open(source: Source): Promise<Archive> {
    let file = await randomAccess(source);
    if (file.size <= SMALL_BYTES) file = inMemory(await file.read(0, file.size));
    const { limits } = source.meter;
    const directory =
      (await readDirectory(file, limits)) ?? salvage(await file.read(0, limits.wholeFileBytes));
    return new Archive(file, directory, source.meter);
  }

  /** The names of a document's parts are not case-sensitive. */
  find(name: string): ZipEntry | undefined {
    this.byName ??= new Map(
      this.directory.entries.map((entry) => [entry.name.replaceAll('\\', '/').toLowerCase(), entry]),
    );
    return this.byName.get(name.toLowerCase());
  }

  /** An entry's content, checked against its declared size and its CRC. */
  async *read(entry: ZipEntry): AsyncGenerator<Uint8Array> {
    if (entry.flags & FLAG.encrypted) throw new FileError('password');
    this.meter.admitUnpacked(entry.size, entry.compressedSize);
    if (entry.isSalvaged) {
      yield* await this.decompress(entry);
      return;
    }
    let size = 0;
    let checksum = 0;
    for await (const bytes of await this.decompress(entry)) {
      if ((size += bytes.length) > entry.size) throw damaged(`${entry.name} is longer than it says`);
      checksum = platform.crc32(bytes, checksum);
      yield bytes;
    }
    if (checksum !== entry.crc) throw damaged(`${entry.name} fails its CRC`);
  }

  /** The content of the entry that was read last, if it was small and deflated, and so is still in memory. */
  inflatedAtOnce(entry: ZipEntry): Uint8Array | undefined {
    return this.latest?.entry === entry ? this.latest.bytes : undefined;
  }

  /** An entry's data, still compressed, for copying it untouched. */
  async readRaw(entry: ZipEntry): Promise<{ bytes: RandomAccess; localExtra: Uint8Array }> {
    const { start, extraStart } = await this.locate(entry);
    if (start + entry.compressedSize > this.file.size) throw damaged(`${entry.name} is cut short`);
    return {
      bytes: stretchOf(this.file, start, start + entry.compressedSize),
      localExtra: concat([await this.file.read(extraStart, start - extraStart)]),
    };
  }

  /**
   * What the listed entries have besides their data: the central directory, each local header, and the slack of those
   * that have been read. All the data of an empty entry is slack.
   */
  async *structure(): AsyncGenerator<RandomAccess> {
    const { entries, range = { start: 0, end: 0 } } = this.directory;
    yield stretchOf(this.file, range.start, range.end);
    for (const entry of entries) {
      const { name, extra } = entry.stored;
      const likely = Math.min(entry.offset + LOCAL_HEADER.bytes + name.length + extra.length, this.file.size);
      const { start } = await this.locate(entry).catch(() => ({ start: likely }));
      const end = Math.min(start + entry.compressedSize, this.file.size);
      const slack = entry.size === 0 && !entry.isSalvaged ? end - start : (this.slack.get(entry) ?? 0);
      yield stretchOf(this.file, Math.min(entry.offset, start), start);
      if (slack >= FEWEST_STRAY_BYTES) yield stretchOf(this.file, end - slack, end);
    }
  }

  /** The bytes before, between and after the entries. */
  async findStrays(): Promise<Strays> {
    const { file, meter } = this;
    const { entries, range } = this.directory;
    const strays = new Strays(meter.limits);
    if (!range) return strays;
    const add = async (from: number, to: number, entry?: ZipEntry): Promise<void> => {
      if (to - from >= FEWEST_STRAY_BYTES) await strays.add(stretchOf(file, from, to), entry);
    };
    const sorted = entries.toSorted((left, right) => left.offset - right.offset);
    await add(0, Math.min(sorted[0]?.offset ?? range.start, range.start));
    for (const [at, entry] of sorted.entries()) {
      const next = Math.min(sorted[at + 1]?.offset ?? range.start, range.start);
      const earliestEnd = entry.offset + LOCAL_HEADER.bytes + entry.stored.name.length + entry.compressedSize;
      if (next - earliestEnd < FEWEST_STRAY_BYTES) continue;
      await add(
        (await this.locate(entry).catch(() => ({ start: next }))).start + entry.compressedSize,
        next,
        entry,
      );
    }
    if (file.size - range.end >= FEWEST_STRAY_BYTES)
      strays.foreign.push({ content: stretchOf(file, range.end, file.size), isBefore: false });
    return strays;
  }

  /** Where an entry's data starts, and its local header's extra field before that. */
  private async locate({ name, offset }: ZipEntry): Promise<{ start: number; extraStart: number }> {
    const header = viewOf(await this.file.read(Math.min(offset, this.file.size), LOCAL_HEADER.bytes));
    if (header.byteLength < LOCAL_HEADER.bytes || header.getUint32(0, true) !== LOCAL_HEADER.signature)
      throw damaged(`${name} is not where the index says`);
    const extraStart = offset + LOCAL_HEADER.bytes + header.getUint16(LOCAL_HEADER.nameLengthAt, true);
    return { start: extraStart + header.getUint16(LOCAL_HEADER.extraLengthAt, true), extraStart };
  }

  private async decompress(entry: ZipEntry): Promise<AsyncIterable<Uint8Array> | Uint8Array[]> {
    const { method, size, compressedSize } = entry;
    await this.meter.pace();
    const { start } = await this.locate(entry);
    const isSmall = Math.max(size, compressedSize) <= SMALL_BYTES && !entry.isSalvaged;
    // Streaming counts what it decompresses as it goes.
    if (method === METHOD.stored || isSmall)
      this.meter.countUnpacked(method === METHOD.stored ? Math.min(compressedSize, this.file.size) : size);
    if (method === METHOD.stored) return chunksOf(this.file, start, start + compressedSize);
    if (method !== METHOD.deflated) throw new FileError('unsupported', { format: 'archive' });
    let slack = 0;
    const onRest = ({ length }: Uint8Array): void => void this.slack.set(entry, (slack += length));
    if (isSmall) {
      const compressed = await this.file.read(start, compressedSize);
      try {
        this.latest = { entry, bytes: platform.inflateAtOnce(compressed, size, onRest) };
        return [this.latest.bytes];
      } catch {
        // Streaming will fail too, but gives what comes before the damage.
      }
    }
    return inflate(chunksOf(this.file, start, start + compressedSize), 'raw', this.meter, onRest);
  }
}
