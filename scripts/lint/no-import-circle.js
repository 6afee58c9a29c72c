// An ESLint rule. Unlike the published ones, it counts imports of types too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const targetOf = (specifier, file) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts'));

function importsOf(file) {
  if (!existsSync(file)) return [];
  return ts
    .preProcessFile(readFileSync(file, 'utf8'))
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => targetOf(fileName, file));
}

/** The files on a way of imports from `file` to `goal`, if there is one. */
function findWay(file, goal, visited) {
  if (file === goal) return [goal];
  if (visited.has(file)) return undefined;
  visited.add(file);
  for (const next of importsOf(file)) {
    const way = findWay(next, goal, visited);
    if (way) return [file, ...way];
  }
}

export const noImportCircle = {
  meta: { type: 'problem', messages: { circle: 'This import leads back here: {{way}}.' } },
  create(context) {
    const { filename, cwd } = context;
    const visited = new Set();
    function inspect({ source }) {
      if (!source?.value?.startsWith('.')) return;
      const files = findWay(targetOf(source.value, filename), filename, visited);
      if (!files) return;
      const way = files.map((file) => relative(cwd, file)).join(' → ');
      context.report({ node: source, messageId: 'circle', data: { way } });
    }
    return {
      ImportDeclaration: inspect,
      ImportExpression: inspect,
      ExportAllDeclaration: inspect,
      ExportNamedDeclaration: inspect,
    };
  },
};
