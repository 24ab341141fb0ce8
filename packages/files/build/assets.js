// Writes the binaries that the package loads as modules, so that no bundler or page has to fetch a file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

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
const wasm = read('pdfium.wasm');
// Each has one copy, in CommonJS, since a CommonJS jest cannot import a module.
function writeModule(name, exported, source) {
  writeFileSync(`dist/assets/${name}.cjs`, `'use strict';\n${source}\nexports.${exported} = ${exported};\n`);
  writeFileSync(
    `dist/assets/${name}.js`,
    `import all from './${name}.cjs';\nexport const { ${exported} } = all;\n`,
  );
}
writeModule('pdfium', 'init', `const window = {}, process = undefined, document = undefined;\n${glue}`);
writeModule(
  'pdfium-code',
  'loadCode',
  `const loadCode = (unpack) => unpack(${asText(deflateRawSync(wasm, { level: 9 }))}, ${wasm.length});`,
);
writeFileSync('dist/assets/PDFIUM-NOTICES.txt', `${read('../LICENSE')}\n${read('../LICENSE.pdfium')}`);
