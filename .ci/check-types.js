// Compiles programs against the tarballs, in the set-ups where a library's types most often fail.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { emptyProject, ROOT, run } from './scratch.js';

const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const RESOLUTIONS = [
  ['--module', 'nodenext'],
  ['--module', 'commonjs', '--moduleResolution', 'node10', '--ignoreDeprecations', '6.0'],
];

/** pnpm hides what a project does not depend on, so a declaration can name only what `names` export. */
function install(title, tarballs, names, others = {}) {
  const project = emptyProject(title);
  const overrides = Object.fromEntries([...tarballs].map(([name, path]) => [name, `file:${path}`]));
  const dependencies = { ...Object.fromEntries(names.map((name) => [name, overrides[name]])), ...others };
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({ type: 'module', dependencies, pnpm: { overrides } }),
  );
  run(project, ['pnpm', 'install', '--prefer-offline']);
  return project;
}

function compile(project, files, flags) {
  const common = [
    '--strict',
    '--declaration',
    '--target',
    'es2022',
    '--lib',
    'es2022,dom',
    '--outDir',
    'out',
  ];
  run(project, ['node', TSC, ...common, ...flags, ...files]);
}

/** Each module has a program to itself, since another import could lend it a name that it lacks. */
function checkExportsCanBeNamed(tarballs, modules) {
  const project = install('declarations', tarballs, ['@taiwan-id/core']);
  for (const module of modules.filter((name) => name.startsWith('@taiwan-id/core'))) {
    const names = run(project, ['node', '-p', `Object.keys(require('${module}')).join()`])
      .trim()
      .split(',');
    const lines = names.map((name) => `export const ${name} = all.${name};`);
    writeFileSync(join(project, 'main.ts'), [`import * as all from '${module}';`, ...lines].join('\n'));
    for (const flags of RESOLUTIONS) compile(project, ['main.ts'], ['--skipDefaultLibCheck', ...flags]);
    console.log(`ok: every export of ${module} can be exported again`);
  }
}

function checkSchemas(tarballs, version) {
  const project = install(`zod-${version}`, tarballs, ['@taiwan-id/zod'], { zod: version });
  cpSync(join(ROOT, 'packages/zod/test/consumer'), project, { recursive: true });
  // zod's own declarations do not all pass a check by this compiler.
  compile(project, ['classic.ts', 'mini.ts'], ['--skipLibCheck', ...RESOLUTIONS[0]]);
  for (const flavour of ['classic', 'mini']) run(project, ['node', `out/${flavour}.js`]);
  console.log(`ok: the schemas compile and run on zod@${version}`);
}

/** `tarballs` maps each package's name to its file. */
export function checkTypes(tarballs, modules, zodVersions) {
  checkExportsCanBeNamed(tarballs, modules);
  for (const version of zodVersions) checkSchemas(tarballs, version);
}
