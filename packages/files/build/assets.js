// Writes the binaries that the package loads as modules, so that no bundler or page has to fetch a file.
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { buildSync } from 'esbuild';

mkdirSync('dist/assets', { recursive: true });
const asText = (bytes) => JSON.stringify(Buffer.from(bytes).toString('base64'));

let kernel;
// Its small functions are for the reader, and a call costs more than their work.
binaryen.setAlwaysInlineMaxSize(400);
// Warning 112 is about vectors in exports, which here are only between the kernel's own files.
const { error } = await asc.main(
  [
    'kernel/index.ts',
    ...'--outFile kernel.wasm -O3 --noAssert --runtime stub --enable simd --initialMemory 12 --disableWarning 112'.split(
      ' ',
    ),
  ],
  { stderr: process.stderr, writeFile: (_, bytes) => (kernel = bytes) },
);
if (error) throw error;
writeFileSync('dist/assets/kernel.js', `export const base64 = ${asText(kernel)};\n`);
writeFileSync('dist/assets/kernel.cjs', `exports.base64 = ${asText(kernel)};\n`);

// PDFium's build for browsers, made to run anywhere: it is handed its code, so it needs nothing of its host.
// The build for Node reads `import.meta`, which breaks in a CommonJS bundle.
const folder = dirname(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
const read = (name) => readFileSync(join(folder, name));
const glue = read('index.browser.js')
  .toString()
  .replaceAll('import.meta.url', "''")
  .replace(/^export \{.*|\/\/# sourceMappingURL.*/gm, '');
// Each has one copy, in CommonJS, since a CommonJS jest cannot import a module.
function writeModule(name, exported, source) {
  writeFileSync(`dist/assets/${name}.cjs`, `'use strict';\n${source}\n`);
  writeFileSync(
    `dist/assets/${name}.js`,
    `import all from './${name}.cjs';\nexport const { ${exported} } = all;\n`,
  );
}
function writeCode(name, wasm) {
  // Less memory makes shorter blocks, whose codes follow WebAssembly's changing content better.
  const packed = asText(deflateRawSync(wasm, { level: 9, memLevel: 5 }));
  writeModule(
    `${name}-code`,
    'loadCode',
    `exports.loadCode = (unpack) => unpack(${packed}, ${wasm.length});`,
  );
}
writeModule(
  'pdfium',
  'init',
  `const window = {}, process = undefined, document = undefined;\n${glue}\nexports.init = init;`,
);
writeCode('pdfium', read('pdfium.wasm'));
writeFileSync('dist/assets/PDFIUM-NOTICES.txt', `${read('../LICENSE')}\n${read('../LICENSE.pdfium')}`);

// The reader of barcodes. It is handed its code too, and loses the address from which it would download that.
const [ZXING, PNG] = ['prepareZXingModule, purgeZXingModule, readBarcodes', 'decodePng, convertIndexedToRgb'];
const { outputFiles } = buildSync({
  stdin: {
    contents: `export { ${ZXING} } from 'zxing-wasm/reader';
export { ${PNG.replace('decodePng', 'decode as decodePng')} } from 'fast-png';`,
    resolveDir: '.',
  },
  bundle: true,
  minify: true,
  format: 'cjs',
  target: 'es2022',
  write: false,
});
writeModule('zxing', `${ZXING}, ${PNG}`, outputFiles[0].text.replace(/https:\/\/[\w.]*jsdelivr\.net/g, ''));
writeCode('zxing', readFileSync('node_modules/zxing-wasm/dist/reader/zxing_reader.wasm'));
const ofFastPng = (name) => join(realpathSync('node_modules/fast-png'), '..', name, 'LICENSE');
const NOTICES = {
  'zxing-wasm': readFileSync('node_modules/zxing-wasm/LICENSE'),
  // TypeScript's licence is the plain text of Apache 2.0.
  'ZXing-C++': `Copyright ZXing authors\n\n${readFileSync('../../node_modules/typescript/LICENSE.txt')}`,
  ...Object.fromEntries(
    ['fast-png', 'iobuffer', 'fflate'].map((name) => [name, readFileSync(ofFastPng(name))]),
  ),
};
writeFileSync(
  'dist/assets/ZXING-NOTICES.txt',
  Object.entries(NOTICES)
    .map(([name, text]) => `${name}\n\n${text}`)
    .join('\n\n---\n\n'),
);
