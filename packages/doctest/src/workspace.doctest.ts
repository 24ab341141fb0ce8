// The jest suite that main.ts starts: one test an example.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { discover } from './discover.js';
import { plan } from './plan.js';

const { root, selected } = JSON.parse(process.env.DOCTEST ?? '') as { root: string; selected: string[] };
const scratch = mkdtempSync(join(tmpdir(), 'doctest-'));
afterAll(() => {
  rmSync(scratch, { recursive: true });
});

const components = discover(root, selected);
const examples = plan(components, root, scratch);
for (const { title, run } of examples) {
  if (run) test(title, run);
  else test.skip(title, () => undefined);
}

for (const { name, folder } of components) {
  const manifest = join(folder, 'package.json');
  const { exports = {}, private: isPrivate } = JSON.parse(readFileSync(manifest, 'utf8')) as {
    exports?: object;
    private?: boolean;
  };
  if (isPrivate) continue;
  for (const subpath of Object.keys(exports).filter((key) => !/\.json$|\*/.test(key))) {
    const module = posix.join(name, subpath);
    test(`every function of ${module} has an example`, async () => {
      const imports = new RegExp(`import \\{([^}]*)\\} from '${module}'`);
      const shown = examples.flatMap(
        ({ text, run }) => (run && imports.exec(text)?.[1]?.match(/\w+/g)) ?? [],
      );
      const path = createRequire(manifest).resolve(module);
      const loaded = (path.endsWith('.cjs') ? createRequire(manifest)(path) : await import(path)) as object;
      const functions = Object.entries(loaded).filter(([, value]) => typeof value === 'function');
      expect(functions.map(([key]) => key).filter((key) => !shown.includes(key))).toEqual([]);
    });
  }
}
