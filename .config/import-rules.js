// Two eslint rules. They count type imports too, which is what the published plugins leave out.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

function resolveImport(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const stem = resolve(dirname(from), specifier).replace(/\.js$/, '');
  return [`${stem}.ts`, `${stem}.tsx`].find(existsSync);
}

const imports = new Map();
function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => resolveImport(file, fileName) ?? []),
    );
  }
  return imports.get(file);
}

function findPath(from, to, seen = new Set()) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = findPath(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/** A rule that shows each relative import to `complain`, which returns a message or nothing. */
function ruleOnImports(complain) {
  return {
    meta: { schema: false },
    create: (context) => ({
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'({ source }) {
        const target = typeof source?.value === 'string' && resolveImport(context.filename, source.value);
        const message = target && complain(context.filename, target, ...context.options);
        if (message) context.report({ node: source, message });
      },
    }),
  };
}

export default {
  rules: {
    'no-circles': ruleOnImports((file, target) => {
      const path = findPath(target, file)?.map((each) => relative(dirname(file), each));
      return path && `These import one another in a circle: ${path.join(', ')}.`;
    }),
    // Each layer lists folders and files under `root`. They may import only from the layers before theirs.
    layers: ruleOnImports((file, target, { root, layers }) => {
      const [from, to] = [file, target].map((path) =>
        relative(root, path).split(sep)[0].replace(/\.ts$/, ''),
      );
      const [high, low] = [from, to].map((name) => layers.findIndex((layer) => layer.includes(name)));
      if (high < 0 || low < 0) return `Give ${high < 0 ? from : to} a layer in eslint.config.js.`;
      return (
        from !== to && low >= high && `${from} may import only from layers below its own, and not ${to}.`
      );
    }),
  },
};
