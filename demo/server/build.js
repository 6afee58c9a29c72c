import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { toCity } from '../data/city.js';
import { capitalRows, cityRows } from './city-rows.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const dataFiles = {
  name: 'data-files',
  generateBundle() {
    const files = {
      'cities.json': cityRows(),
      'capitals.json': capitalRows().map(toCity),
      // Our server answers this path itself, so only a static host gives this answer.
      'host.json': { hasEndpoints: false },
    };
    for (const [fileName, data] of Object.entries(files)) {
      this.emitFile({ type: 'asset', fileName, source: JSON.stringify(data) });
    }
  },
};

/** Builds the demo into `folder`, from the library's source. */
export const buildDemo = (folder) =>
  build({
    configFile: path('../../vite.config.ts'),
    root: path('..'),
    base: './',
    plugins: [dataFiles],
    resolve: { alias: { 'attune-elements': path('../../src/index.ts') } },
    build: {
      outDir: resolve(folder),
      emptyOutDir: true,
      sourcemap: false,
      rolldownOptions: { input: [path('../index.html'), path('../phone.html')] },
    },
  });
