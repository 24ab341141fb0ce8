import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import type { Result } from '../result.js';

export const IS_VALID_LIMIT = 500;

/** What a browser bundle holds when a user imports some names, or `*`, from a module. */
export function bundle(names: string, from: string): { code: string; gzipped: number; inputs: string[] } {
  const { outputFiles, metafile } = buildSync({
    stdin: {
      contents: `export ${names} from '${from}';`,
      resolveDir: dirname(fileURLToPath(import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    charset: 'utf8',
    external: ['zod', 'zod/*'],
    write: false,
    metafile: true,
  });
  const code = outputFiles[0]?.text ?? '';
  return { code, gzipped: gzipSync(code, { level: 9 }).length, inputs: Object.keys(metafile.inputs) };
}

export function* size(): Generator<Result> {
  const ours = bundle('{ isValid }', '@taiwan-id/core').gzipped;
  const theirs = bundle('{ isIdCardNumber }', 'taiwan-id-validator').gzipped;
  yield {
    work: '`isValid`, minified and gzipped',
    ours: `${ours} B`,
    theirs: `taiwan-id-validator: ${theirs} B`,
    ratio: `${(ours / theirs).toFixed(2)}× the size`,
    threshold: { text: `${IS_VALID_LIMIT} B or less`, isMet: ours <= IS_VALID_LIMIT },
  };
}
