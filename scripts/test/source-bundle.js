// Bundles the source once for all browser tests. Each file would otherwise fetch hundreds of modules.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const FOLDER = '.cache/test-bundle';
/** Tests share these with the source, or have many modules in them. */
const PACKAGES = ['lit', '@open-wc/testing', 'zod', 'arktype', 'axios', 'ky', 'ofetch', 'rxjs'];

const fileFor = (specifier) => `${specifier.replace(/\W/g, '-')}.js`;

/** What browser tests import of the source, as paths from the project's root. */
function importedModules() {
  const tests = readdirSync('test', { recursive: true }).filter((it) =>
    /(?<!\.node\.test)\.js$/.test(it),
  );
  const paths = tests.flatMap(
    (it) => readFileSync(`test/${it}`, 'utf8').match(/src\/[\w/-]+\.(ts|css\?sheets)/g) ?? [],
  );
  return [
    ...new Set([...paths, ...readdirSync('src/locales').map((file) => `src/locales/${file}`)]),
  ].filter((it) => existsSync(it.split('?')[0]));
}

export async function bundleSource() {
  const { build } = await import('vite');
  const { sheets } = await import('../build/sheets.js');
  const entries = [
    ...importedModules().map((path) => [path, resolve(path)]),
    ...PACKAGES.map((name) => [name, name]),
  ];
  await build({
    configFile: false,
    logLevel: 'error',
    plugins: [sheets()],
    // Lit's development build warns of misuse, and is what users have under a dev server.
    resolve: { conditions: ['browser', 'development'] },
    build: {
      outDir: FOLDER,
      target: 'es2022',
      minify: false,
      sourcemap: true,
      modulePreload: false,
      rolldownOptions: {
        input: Object.fromEntries(entries.map(([name, id]) => [fileFor(name), id])),
        external: '/__web-dev-server__web-socket.js',
        makeAbsoluteExternalsRelative: false,
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: '[name]', chunkFileNames: '[name]-[hash].js' },
      },
    },
  });
}

/** The test server's plugin: it gives the bundle for what a test asks of the source. */
export const bundledSource = () => ({
  name: 'bundled-source',
  resolveImport: ({ source }) =>
    PACKAGES.includes(source) ? `/bundle/${fileFor(source)}` : undefined,
  serve({ url }) {
    if (url.startsWith('/bundle/'))
      return readFileSync(FOLDER + url.slice('/bundle'.length), 'utf8');
    if (!url.startsWith('/src/')) return undefined;
    const module = `/bundle/${fileFor(url.slice(1))}`;
    return {
      type: 'js',
      body: `export ${url.endsWith('?sheets') ? '{ default }' : '*'} from '${module}';`,
    };
  },
});

if (import.meta.url === pathToFileURL(process.argv[1]).href) await bundleSource();
