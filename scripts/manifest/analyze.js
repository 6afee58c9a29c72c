import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { entryOf, isImperative } from '../tags.js';

const INHERITED = [
  'slots',
  'cssParts',
  'cssProperties',
  'cssStates',
  'events',
  'attributes',
  'members',
];
const LIFECYCLE = /^(#|constructor$|(dis)?connectedCallback$)/;

/** The analyzer knows Lit's decorator, whose options ours shares. */
const readSource = (path) =>
  readFileSync(path, 'utf8').replace(/@(setting|sharedSetting)\(/g, '@property(');

/** For each class that includes the settings of a combobox, the defaults that it gives them. */
function inclusionsIn(sources) {
  const found = sources.flatMap(({ text }) => [
    ...text.matchAll(/^@includeComboboxSettings\((.*)\)\n.* class (\w+)/gm),
  ]);
  const defaultsIn = (text) =>
    Object.fromEntries([...text.matchAll(/(\w+): ([^,\s]+)/g)].map((it) => it.slice(1)));
  return found.map(([, defaults, name]) => [name, defaultsIn(defaults)]);
}

function include(declaration, settings, defaults) {
  for (const kind of ['attributes', 'members']) {
    const entries = settings[kind].map((it) => ({
      ...it,
      default: defaults[it.fieldName ?? it.name] ?? it.default,
    }));
    declaration[kind].unshift(...entries);
  }
}

/** A class with all that it inherits, and nothing private: users never see the base classes. */
function flatten(declaration, classes) {
  const parent = classes.get(declaration.superclass?.name);
  const base = parent ? flatten(parent, classes) : {};
  const flat = { ...declaration, superclass: { name: 'LitElement', package: 'lit' } };
  for (const kind of INHERITED) {
    const own = (declaration[kind] ?? []).filter((entry) => !entry.inheritedFrom);
    const entries = [
      ...own,
      ...(base[kind] ?? []).filter(({ name }) => !own.some((entry) => entry.name === name)),
    ];
    flat[kind] = entries.filter(
      ({ name, privacy = 'public', description }) =>
        privacy === 'public' && description && !LIFECYCLE.test(name),
    );
  }
  return flat;
}

/** The Custom Elements Manifest, with one module per element's entry point. */
export function analyze() {
  const sources = readdirSync('src/elements', { recursive: true })
    .map((file) => `src/elements/${file.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => ts.createSourceFile(path, readSource(path), ts.ScriptTarget.ES2022, true));
  const { schemaVersion, modules } = create({ modules: sources, plugins: litPlugin() });
  const classes = new Map(
    modules.flatMap((module) => module.declarations).map((it) => [it.name, it]),
  );
  for (const [name, defaults] of inclusionsIn(sources)) {
    include(classes.get(name), classes.get('ComboboxSettings'), defaults);
  }
  return {
    schemaVersion,
    modules: [...classes.values()]
      .filter(({ tagName }) => tagName)
      .map((element) => {
        const path = `dist/lib/src/${entryOf(element.tagName)}.js`;
        const declaration = { name: element.name, module: path };
        return {
          kind: 'javascript-module',
          path,
          declarations: [flatten(element, classes)],
          exports: [
            ...(isImperative(element.tagName)
              ? []
              : [{ kind: 'js', name: element.name, declaration }]),
            { kind: 'custom-element-definition', name: element.tagName, declaration },
          ],
        };
      }),
  };
}

/** The manifest's elements. */
export const elementsOf = (manifest) =>
  manifest.modules.flatMap(({ declarations }) => declarations);
