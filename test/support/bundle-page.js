import { build } from 'vite';

/** One script for a page, with the development builds of its libraries, which warn of more. */
export async function bundlePage(input, plugins = []) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    mode: 'development',
    plugins,
    define: { 'process.env.NODE_ENV': '"development"' },
    resolve: { conditions: ['browser', 'development'] },
    build: { write: false, minify: false, rolldownOptions: { input } },
  });
  return output[0].code;
}
