// In a bundle of one file, each module behind an `import()` would be wrapped in a function that runs it late, which costs bytes.

/** A Vite plugin that turns our own `import()` calls into static imports. */
export const inlineImports = () => ({
  name: 'inline-imports',
  transform(code, id) {
    if (!/\/src\/.+\.ts$/.test(id) || id.includes('node_modules')) return;
    const paths = [];
    const inlined = code.replace(
      /\bimport\((["']\.[^"']+["'])\)/g,
      (_, path) => `Promise.resolve(late${paths.push(path)})`,
    );
    const imports = paths.map((path, i) => `import * as late${i + 1} from ${path};`);
    return paths.length ? { code: imports.join('') + inlined, map: null } : undefined;
  },
});
