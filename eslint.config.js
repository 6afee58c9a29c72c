import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way. Each layer, with the layers that it may use. */
const LAYERS = {
  elements: ['controllers', 'skins', 'messages', 'search', 'timing'],
  controllers: ['skins', 'messages', 'search', 'timing'],
  skins: ['timing'],
  messages: ['timing'],
  search: ['timing'],
  testing: ['timing'],
  timing: [],
};
const WITHOUT_DOM = ['search', 'timing'];

function layerRules([layer, allowed]) {
  const others = [...Object.keys(LAYERS), 'themes'].filter(
    (name) => name !== layer && !allowed.includes(name),
  );
  const patterns = [
    { regex: `\\.\\./(${others.join('|')})/`, message: `${layer} may not import from that layer.` },
  ];
  const rules = {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': ['error'],
  };
  if (WITHOUT_DOM.includes(layer)) {
    patterns.push({ regex: '^[^.]', message: `${layer} has no dependencies.` });
    rules['no-restricted-globals'].push('document', 'window');
  }
  if (layer !== 'timing' && layer !== 'testing') {
    const message = 'Every wait goes through the clock in timing/.';
    rules['no-restricted-globals'].push(
      { name: 'setTimeout', message },
      { name: 'setInterval', message },
    );
  }
  return { files: [`src/${layer}/**`], rules };
}

export default defineConfig(
  { ignores: ['**/dist/', '**/.cache/', '**/.angular/'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  lit['flat/recommended'],
  wc['flat/recommended'],
  { languageOptions: { globals: globals.browser } },
  {
    files: [
      'scripts/**',
      'bench/**',
      'test/**',
      'demo/server/**',
      'demo/frameworks/*.js',
      '*.config.*',
    ],
    languageOptions: { globals: { ...globals.node, ...globals.mocha } },
  },
  { files: ['test/package/consumer/*.spec.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  Object.entries(LAYERS).map(layerRules),
);
