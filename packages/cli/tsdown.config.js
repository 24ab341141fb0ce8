import { resolve } from 'node:path';
import license from 'rollup-plugin-license';
import { defineConfig } from 'tsdown';

const endsWith = (path) => (id) => id.replaceAll('\\', '/').endsWith(path);

// One self-contained bundle: nothing for `pnpm dlx` to resolve, and little for Node to load at start-up.
export default defineConfig({
  // The file engine starts its threads from a file of this name, beside its own.
  entry: { 'taiwan-id': 'src/taiwan-id.ts', 'scan-worker': '../files/dist/node/threads/scan-worker.js' },
  copy: [
    '../files/dist/assets/PDFIUM-NOTICES.txt',
    '../files/node_modules/@embedpdf/pdfium/dist/pdfium.wasm',
    '../files/dist/assets/ZXING-NOTICES.txt',
    '../files/node_modules/zxing-wasm/dist/reader/zxing_reader.wasm',
  ],
  // On Node 20, CommonJS starts sooner than ES modules.
  format: 'cjs',
  outputOptions: {
    // A file costs half a millisecond to load, so each of these takes in all that it imports and no earlier one has.
    codeSplitting: {
      groups: [
        { name: 'core', test: endsWith('core/dist/personal/parse.js') },
        { name: 'search', test: endsWith('files/dist/node/threads/jobs.js') },
        { name: 'run', test: endsWith('cli/src/run.ts') },
        { name: 'scan', test: endsWith('cli/src/commands/scan/scan.ts') },
      ],
    },
  },
  alias: {
    'string-width': resolve('src/arguments/help-width.ts'),
    '#pdfium-code': resolve('src/pdfium-code.ts'),
    '#zxing-code': resolve('src/zxing-code.ts'),
  },
  deps: { onlyBundle: false, neverBundle: ['@taiwan-id/ocr'] },
  // The one `import.meta` left is in yargs's config files, which we do not use.
  checks: { legacyCjs: false, emptyImportMeta: false },
  hash: false,
  dts: false,
  logLevel: 'warn',
  // With "LICENSE" in this name, pnpm would not add our own licence to the tarball.
  plugins: [license({ thirdParty: { output: 'dist/THIRD-PARTY-NOTICES.txt' } })],
});
