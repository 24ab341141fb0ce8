import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';

// The entries come from `exports`, so that a subpath is declared in one place.
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entry = Object.values(exports)
  .filter((target) => target.import)
  .map((target) => target.import.replace(/^\.\/dist\/(.*)\.js$/, 'src/$1.ts'));

export default defineConfig({
  cwd: process.cwd(),
  entry,
  format: ['esm', 'cjs'],
  platform: 'neutral',
  // One file a module lets `sideEffects: false` drop whatever a user does not import.
  unbundle: true,
  dts: true,
  logLevel: 'warn',
});
