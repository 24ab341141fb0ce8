import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const { port } = await (await context({})).serve({ servedir: 'dist', host: '127.0.0.1' });
console.log(
  `Open http://127.0.0.1:${port}/, or double-click ${fileURLToPath(new URL('../dist/index.html', import.meta.url))}`,
);
