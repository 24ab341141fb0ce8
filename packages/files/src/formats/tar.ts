import { createTarDecoder } from 'modern-tar';
import { concat } from '../input/bytes.js';
import { sourceFromChunks } from '../input/source.js';
import type { ReadText } from './format.js';

export const readText: ReadText = async function* ({ reader, meter }) {
  let failure: { error: unknown } | undefined;
  const packed = new ReadableStream<Uint8Array>({
    async pull(controller) {
      // A stream that fails drops what it has queued, so it ends here and the failure is thrown last.
      const chunk = await Promise.resolve(reader.read()).catch(
        (error: unknown) => void (failure = { error }),
      );
      if (chunk) controller.enqueue(concat([chunk]));
      else controller.close();
    },
  });
  const entries = packed.pipeThrough(createTarDecoder({ strict: true })).getReader();
  try {
    for (let next = await entries.read(); !next.done; next = await entries.read()) {
      const { header, body } = next.value;
      const content = body.getReader();
      if (header.type === 'file')
        yield { type: 'entry', name: header.name, source: sourceFromChunks(chunksOf(content), meter) };
      else
        yield { type: 'entry', name: header.linkname ? `${header.name} -> ${header.linkname}` : header.name };
      await content.cancel().catch(() => undefined);
    }
  } catch (error) {
    failure ??= { error };
  } finally {
    await entries.cancel().catch(() => undefined);
  }
  if (failure) throw failure.error;
};

async function* chunksOf(content: ReadableStreamDefaultReader<Uint8Array>): AsyncGenerator<Uint8Array> {
  for (let next = await content.read(); !next.done; next = await content.read()) yield next.value;
}
