import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { toCity } from '../data/city.js';
import { capitalRows, cityRows } from './city-rows.js';
import { manual } from './manual.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const dataFiles = {
  name: 'data-files',
  // `places` is the little that the page needs at once.
  resolveId: (id) => (id === 'places' ? '\0places' : undefined),
  load(id) {
    if (id !== '\0places') return;
    const rows = cityRows();
    return `export const largestCities = ${JSON.stringify(rows.slice(0, 1000))};
      export const countryCodes = ${JSON.stringify([...new Set(rows.map(([, country]) => country))])};`;
  },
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
    plugins: [dataFiles, manual],
    resolve: { alias: { 'attune-elements': path('../../src/index.ts') } },
    build: {
      outDir: resolve(folder),
      emptyOutDir: true,
      sourcemap: false,
      rolldownOptions: {
        input: ['../index.html', '../phone.html', '../app.html', '../docs/index.html'].map(path),
      },
    },
  });
