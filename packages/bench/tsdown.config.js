import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/main.ts', 'src/programs/*.ts'],
  unbundle: true,
  dts: false,
  logLevel: 'warn',
});
