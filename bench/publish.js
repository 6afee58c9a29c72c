import { minify } from 'terser';
import { build } from 'vite';
import { terserOptions } from '../scripts/build/minify.js';

/** Bundles a script of bench/libraries as an app would, and minifies it as ours are. */
async function bundleLibrary(script) {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input: `bench/libraries/${script}.js`, output: { codeSplitting: false } },
    },
  });
  const { code } = await minify(output[0].code, { ...terserOptions, module: true });
  return { code, css: output.find(({ fileName }) => fileName.endsWith('.css'))?.source ?? '' };
}

/** Has a server serve a page with a library on it. */
export async function publish({ routes, url }, script, body = '', head = '') {
  const { code, css } = await bundleLibrary(script);
  routes[`/${script}.js`] = code;
  routes[`/${script}.css`] = css;
  const sheet = css && `<link rel="stylesheet" href="${script}.css">`;
  routes[`/${script}.html`] = pageWith(
    `${head}${sheet}<script type="module" src="${script}.js"></script>`,
    body,
  );
  return `${url}/${script}.html`;
}

export const pageWith = (head, body) =>
  `<!doctype html><html lang="en" platform="material"><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">${head}<body>${body}`;
