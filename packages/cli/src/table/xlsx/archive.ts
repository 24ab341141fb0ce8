import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { Failure } from '../../failure.js';
import { encodingByMark } from '../../input/file-type.js';
import type { Source } from '../../input/source.js';
import type { Block } from '../../input/text.js';
import { decodeBlocks } from '../../input/transcode.js';
import { enforceWorkbookLimit } from '../limits.js';

/** The parts of a workbook's zip file. Their names are not case-sensitive. */
export class Archive {
  private bytesRead = 0;

  private constructor(
    private readonly zip: ZipFile,
    private readonly entries: ReadonlyMap<string, Entry>,
    private readonly onRead: (bytesRead: number) => void,
  ) {}

  static async open(source: Source, onProgress: (done: number, total: number) => void): Promise<Archive> {
    const zip = await openZip(source);
    try {
      const entries = new Map<string, Entry>();
      let total = 0;
      for await (const entry of zip.eachEntry()) {
        if (entry.isEncrypted()) throw new Failure((messages) => messages.encryptedWorkbook);
        // yauzl stops a part that outgrows its declared size, so this sum can be trusted.
        enforceWorkbookLimit('unpacked', (total += entry.uncompressedSize));
        entries.set(entry.fileName.toLowerCase(), entry);
      }
      return new Archive(zip, entries, (done) => {
        onProgress(done, total);
      });
    } catch (error) {
      zip.close();
      throw error;
    }
  }

  sizeOf(part: string): number | undefined {
    return this.entries.get(part.toLowerCase())?.uncompressedSize;
  }

  read(part: string): AsyncIterable<string> {
    return decodeBlocks(this.unpack(part));
  }

  close(): void {
    this.zip.close();
  }

  private async *unpack(part: string): AsyncGenerator<Block> {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw new Error(`${part} is missing`);
    let encoding;
    let checksum = 0;
    for await (const bytes of (await this.zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      encoding ??= encodingByMark(bytes) ?? 'utf-8';
      checksum = crc32(bytes, checksum);
      this.onRead((this.bytesRead += bytes.length));
      yield { bytes, encoding };
    }
    if (checksum !== entry.crc32) throw new Error(`${part} fails its CRC`);
  }
}

/** A zip file's index is at its end, so one from a pipe has to be held in memory. */
async function openZip({ path, reader }: Source): Promise<ZipFile> {
  if (typeof path === 'string') return yauzl.openPromise(path, { autoClose: false });
  const chunks: Buffer[] = [];
  let size = 0;
  for (let chunk = await reader.read(); chunk; chunk = await reader.read()) {
    enforceWorkbookLimit('piped', (size += chunk.length));
    chunks.push(Buffer.from(chunk));
  }
  return yauzl.fromBufferPromise(Buffer.concat(chunks));
}
