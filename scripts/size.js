// Prints what each entry point adds to a user's bundle. Run it after a build.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { minify } from 'terser';
import { build } from 'vite';
import { terserOptions } from './build/minify.js';
import { entryOf, TAGS } from './tags.js';

const gzipped = (code) => gzipSync(code, { level: 9 }).length;

/** Bundles a module that holds only `source`, with its dependencies. */
async function bundled(source) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? `${process.cwd()}/entry.js` : null),
    load: (id) => (id.endsWith('/entry.js') ? source : null),
  };
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: {
      write: false,
      target: 'es2022',
      rolldownOptions: { input: 'entry', preserveEntrySignatures: 'strict' },
    },
  });
  // What is fetched only at its first use does not count.
  const eager = new Set(output.filter((it) => it.isEntry));
  for (const { imports } of eager)
    for (const chunk of output) if (imports.includes(chunk.fileName)) eager.add(chunk);
  const minified = await Promise.all(
    [...eager].map(({ code }) => minify(code, { ...terserOptions, module: true })),
  );
  return gzipped(minified.map(({ code }) => code).join(''));
}

const ENTRIES = ['timing', 'search', ...TAGS.map(entryOf)];

/** Bytes, minified and gzipped. */
export async function measureSizes() {
  const sizes = {
    'Debouncer and Throttler': await bundled(
      "export { Debouncer, Throttler } from 'attune-elements/timing'",
    ),
  };
  for (const name of ENTRIES)
    sizes[`attune-elements/${name}`] = await bundled(`export * from 'attune-elements/${name}'`);
  return { ...sizes, 'dist/attune.js': gzipped(readFileSync('dist/attune.js')) };
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) console.table(await measureSizes());
