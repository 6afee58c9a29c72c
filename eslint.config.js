import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircle } from './scripts/lint/no-import-circle.js';

/** Imports point one way. Each layer, with the layers that it may use. */
const LAYERS = {
  elements: [
    'controllers',
    'interop',
    'dom',
    'skins',
    'messages',
    'actions',
    'search',
    'timing',
    'checks',
  ],
  controllers: ['interop', 'dom', 'skins', 'messages', 'actions', 'search', 'timing', 'checks'],
  interop: ['dom'],
  dom: ['timing'],
  skins: ['checks'],
  messages: ['checks'],
  actions: ['timing', 'checks'],
  search: ['timing', 'checks'],
  testing: ['timing', 'checks'],
  timing: ['checks'],
  checks: [],
};
const WITHOUT_DOM = ['actions', 'search', 'timing', 'checks'];

function layerRules([layer, allowed]) {
  const others = [...Object.keys(LAYERS), 'themes'].filter(
    (name) => name !== layer && !allowed.includes(name),
  );
  const patterns = [
    { regex: `\\.\\./(${others.join('|')})/`, message: `${layer} may not import from that layer.` },
    { regex: 'directive-helpers', message: 'Only Lit moves or tracks the nodes that it renders.' },
  ];
  const rules = {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': ['error'],
  };
  if (WITHOUT_DOM.includes(layer)) {
    patterns.push({ regex: '^[^.]', message: `${layer} has no dependencies.` });
    rules['no-restricted-globals'].push('document', 'window');
  }
  if (layer === 'dom' || layer === 'interop')
    patterns.push({ regex: '^lit', message: `${layer} has no Lit.` });
  if (layer !== 'timing' && layer !== 'testing') {
    const message = 'Every wait goes through the clock in timing/.';
    rules['no-restricted-globals'].push(
      { name: 'setTimeout', message },
      { name: 'setInterval', message },
    );
  }
  return { files: [`src/${layer}/**`], rules };
}

const FORM = 'src/elements/async-form';

/** More patterns for a part of the form, beside those of its layer. */
function formRules(files, ignores, ...patterns) {
  const [, options] = layerRules(['elements', LAYERS.elements]).rules['no-restricted-imports'];
  const rule = ['error', { patterns: [...options.patterns, ...patterns] }];
  return { files, ignores, rules: { 'no-restricted-imports': rule } };
}

const APART = 'Features never call each other.';
const HIDDEN_BY_FIELDS = {
  selector: 'CallExpression > MemberExpression[property.name=/^(closest|contains|matches)$/]',
  message: 'A field of that name hides this method of a form. Use dom/element-methods.',
};
const LATE_IMPORT = {
  selector: 'ImportExpression',
  message: 'Only async-form.ts lists the features.',
};

export default defineConfig(
  { ignores: ['**/dist/', '**/.cache/', '**/.angular/', '**/.svelte-kit/'] },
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
    files: ['src/**', 'themes/**'],
    plugins: { attune: { rules: { 'no-import-circle': noImportCircle } } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'attune/no-import-circle': 'error',
    },
  },
  {
    // These merge the settings that they include into their class's type.
    files: ['src/elements/search-*/properties.ts'],
    rules: {
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^(Item|Events)$' }],
    },
  },
  Object.entries(LAYERS).map(layerRules),
  formRules([`${FORM}/**`], [`${FORM}/features/**`], {
    regex: 'features/',
    message: 'The core imports no feature.',
  }),
  formRules([`${FORM}/features/*`], [], { regex: '^\\./|features/', message: APART }),
  formRules([`${FORM}/features/*/*`], [], { regex: '^\\.\\./[^.]|features/', message: APART }),
  {
    files: [`${FORM}/**`],
    rules: { 'no-restricted-syntax': ['error', HIDDEN_BY_FIELDS, LATE_IMPORT] },
  },
  {
    files: [`${FORM}/async-form.ts`],
    rules: { 'no-restricted-syntax': ['error', HIDDEN_BY_FIELDS] },
  },
);
