import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { parse as parseYaml } from 'yaml';
import { z } from 'zod';

const StringRecord = z.record(z.string(), z.string()).default({});
const Manifest = z.object({
  name: z.string(),
  bin: StringRecord,
  dependencies: StringRecord,
  devDependencies: StringRecord,
  peerDependencies: StringRecord,
  doctest: z
    .strictObject({
      compilerOptions: z.record(z.string(), z.unknown()).default({}),
      modules: z.array(z.string()).default([]),
      sources: z.array(z.string()).default([]),
    })
    .prefault({}),
});

/** A package of the workspace, or its root. */
export interface Component {
  readonly name: string;
  readonly folder: string;
  /** The Markdown and TypeScript files that may hold examples. */
  readonly documents: readonly string[];
  readonly tsconfig: string;
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  /** What its examples may import, and the folder of each. */
  readonly modules: ReadonlyMap<string, string>;
  /** The workspace's commands, and the file of each. */
  readonly commands: ReadonlyMap<string, string>;
}

/** The workspace's components. `selected` narrows them by package name, folder name, or `root`. */
export function discover(root: string, selected: readonly string[] = []): Component[] {
  const workspace = z.object({ packages: z.array(z.string()) });
  const patterns = workspace.parse(
    parseYaml(readFileSync(join(root, 'pnpm-workspace.yaml'), 'utf8')),
  ).packages;
  const manifests = find(
    root,
    patterns.map((pattern) => `${pattern}/package.json`),
  );
  const members = manifests.map((path) => ({
    folder: dirname(path),
    alias: basename(dirname(path)),
    ...readManifest(path),
  }));
  const all = [{ folder: root, alias: 'root', ...readManifest(join(root, 'package.json')) }, ...members];

  const unknown = selected.find((name) => !all.some((each) => [each.name, each.alias].includes(name)));
  if (unknown !== undefined) {
    throw new Error(
      `Unknown component ${unknown}. The components are: ${all.map(({ alias }) => alias).join(', ')}.`,
    );
  }
  const commands = new Map(
    members.flatMap(({ folder, bin }) =>
      Object.entries(bin).map(([name, file]) => [name, join(folder, file)] as const),
    ),
  );
  const locate = (name: string, from: string): string => {
    const places = [
      members.find((member) => member.name === name)?.folder,
      join(from, 'node_modules', name),
      join(root, 'node_modules', name),
    ];
    const found = places.find((place) => place !== undefined && existsSync(place));
    if (!found) throw new Error(`${join(from, 'package.json')}: ${name} is declared but not installed.`);
    return realpathSync(found);
  };

  const sourcesOf = ({ folder, doctest }: (typeof all)[number]): string[] =>
    find(
      folder,
      doctest.sources.map((source) => sourcePattern(folder, source)),
    );
  const claimed = new Set(all.flatMap(sourcesOf));

  return all
    .filter(({ name, alias }) => selected.length === 0 || selected.includes(name) || selected.includes(alias))
    .map((component) => {
      const { name, folder, doctest, dependencies, devDependencies, peerDependencies } = component;
      const isRoot = folder === root;
      const declared = [
        ...Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }),
        ...doctest.modules,
      ];
      const own = find(folder, ['README*.md', isRoot ? 'docs/**/*.md' : 'src/**/*.{ts,tsx}']);
      return {
        name,
        folder,
        documents: [...own.filter((path) => !claimed.has(path)), ...sourcesOf(component)].sort(),
        tsconfig: [join(folder, 'tsconfig.json')].find(existsSync) ?? join(root, 'tsconfig.base.json'),
        compilerOptions: doctest.compilerOptions,
        modules: new Map(
          [...(isRoot ? [] : [name]), ...declared].map((module) => [module, locate(module, folder)]),
        ),
        commands,
      };
    });
}

function readManifest(path: string): z.infer<typeof Manifest> {
  const result = Manifest.safeParse(JSON.parse(readFileSync(path, 'utf8')));
  if (!result.success) throw new Error(`${path}: ${z.prettifyError(result.error)}`);
  return result.data;
}

function sourcePattern(folder: string, source: string): string {
  return statSync(resolve(folder, source)).isDirectory() ? `${source}/**/*.{md,ts,tsx}` : source;
}

function find(cwd: string, patterns: string[]): string[] {
  return globSync(patterns, { cwd, absolute: true, ignore: ['**/node_modules/**', '**/*.test.ts'] }).sort();
}
