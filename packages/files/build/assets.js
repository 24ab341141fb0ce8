// Writes the binaries that the package loads as modules, so that no bundler or page has to fetch a file.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import loadWabt from 'wabt';

mkdirSync('dist/assets', { recursive: true });
const asText = (bytes) => JSON.stringify(Buffer.from(bytes).toString('base64'));

const kernel = (await loadWabt()).parseWat('kernel.wat', readFileSync('src/text/kernel.wat', 'utf8'));
kernel.validate();
writeFileSync('dist/assets/kernel.js', `export const base64 = ${asText(kernel.toBinary({}).buffer)};\n`);
writeFileSync('dist/assets/kernel.cjs', `exports.base64 = ${asText(kernel.toBinary({}).buffer)};\n`);
