import library from '../../.config/tsdown.library.js';

export default {
  ...library,
  entry: [
    ...library.entry,
    'src/platform/node.ts',
    'src/platform/portable.ts',
    'src/node/threads/scan-worker.ts',
  ],
  // package.json's `imports` resolves these where the package is used.
  deps: { neverBundle: [/^#/, /^node:/] },
  shims: true,
};
