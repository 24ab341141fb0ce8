// Writes the binaries that the package loads as modules, so that no bundler or page has to fetch a file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import loadWabt from 'wabt';

mkdirSync('dist/assets', { recursive: true });
const asText = (bytes) => JSON.stringify(Buffer.from(bytes).toString('base64'));

const kernel = (await loadWabt()).parseWat('kernel.wat', readFileSync('src/text/kernel.wat', 'utf8'));
kernel.validate();
writeFileSync('dist/assets/kernel.js', `export const base64 = ${asText(kernel.toBinary({}).buffer)};\n`);
writeFileSync('dist/assets/kernel.cjs', `exports.base64 = ${asText(kernel.toBinary({}).buffer)};\n`);

// PDFium's build for browsers, made to run anywhere: it is handed its code, so it needs nothing of its host.
// The build for Node reads `import.meta`, which breaks in a CommonJS bundle.
const folder = dirname(createRequire(import.meta.url).resolve('@embedpdf/pdfium/pdfium.wasm'));
const read = (name) => readFileSync(join(folder, name));
const glue = read('index.browser.js')
  .toString()
  .replaceAll('import.meta.url', "''")
  .replace(/^export \{.*|\/\/# sourceMappingURL.*/gm, '');
const wasm = read('pdfium.wasm');
// There is one copy, in CommonJS, since a CommonJS jest cannot import a module.
writeFileSync(
  'dist/assets/pdfium.cjs',
  `'use strict';
const window = {}, process = undefined, document = undefined;
${glue}
module.exports = { init, size: ${wasm.length}, base64: ${asText(deflateRawSync(wasm, { level: 9 }))} };
`,
);
writeFileSync(
  'dist/assets/pdfium.js',
  "import pdfium from './pdfium.cjs';\nexport const { init, size, base64 } = pdfium;\n",
);
writeFileSync('dist/assets/PDFIUM-NOTICES.txt', `${read('../LICENSE')}\n${read('../LICENSE.pdfium')}`);
