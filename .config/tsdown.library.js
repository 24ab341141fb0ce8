import { readFileSync } from 'node:fs';

// The entries come from `exports`, so that a subpath is declared in one place.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(exports)
  .filter((target) => target.import)
  .map((target) => target.import.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'));

const shared = { cwd: process.cwd(), platform: 'neutral', logLevel: 'warn' };

/** A classic script, for a page with no bundler. All of them add to one global, in any order. */
export function script(name, source) {
  return {
    ...shared,
    entry: { [name]: source },
    format: 'iife',
    globalName: 'taiwanId',
    outputOptions: { extend: true, entryFileNames: '[name].min.js', generatedCode: { symbols: false } },
    minify: true,
    dts: false,
  };
}

export default {
  ...shared,
  entry,
  format: ['esm', 'cjs'],
  // One file a module lets `sideEffects: false` drop whatever a user does not import.
  unbundle: true,
  dts: true,
};
