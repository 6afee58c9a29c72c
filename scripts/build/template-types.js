// Declarations that let the template checkers of Vue, Svelte and React know our tags.

/** Where what may be written differs from what is read. */
const WRITE_TYPES = { controller: 'Attune.AsyncAction<never>', form: 'string', list: 'string' };

const has = ({ members }, member) => members.some(({ name }) => name === member);

/** A tag cannot be generic, so it takes items, or a schema and a record, of any type. */
const eventArguments = (element) => (has(element, 'items') ? '<any>' : '');
const typeArguments = (element) =>
  has(element, 'schema') ? '<any, any>' : eventArguments(element);

const hasOwnEvents = ({ events }) => events.some(({ type }) => type.text.startsWith('CustomEvent'));
const eventsType = (element) =>
  hasOwnEvents(element) ? `Attune.${element.name}Events${eventArguments(element)}` : 'object';

const lines = (list, format) => list.map(format).join('\n');
const member = (name, type, description) => `  /** ${description} */\n  '${name}'?: ${type};`;
const capitalized = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

function propertyType(element, { name, type, attribute }) {
  const exact = WRITE_TYPES[name] ?? `${element.name}['${name}']`;
  // A template gives `delay="500"` as text, which the element parses.
  const isNumeric = attribute && /\bnumber\b/.test(type.text);
  return `${exact}${isNumeric ? ' | `${number}`' : ''} | undefined`;
}

function settings(element) {
  const fields = element.members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
  const attributeOnly = fields.filter(
    ({ attribute }) => attribute && !fields.some(({ name }) => name === attribute),
  );
  // Vue and Svelte would write `false` as an attribute, which then counts as true.
  const attributeType = (field) =>
    field.type.text === 'boolean' ? `true | '' | undefined` : propertyType(element, field);
  return `
export type ${element.name} = Attune.${element.name}${typeArguments(element)};
export type ${element.name}Events = ${eventsType(element)};

export interface ${element.name}Props {
${lines(fields, (field) => member(field.name, propertyType(element, field), field.description))}
${lines(attributeOnly, (field) => member(field.attribute, attributeType(field), field.description))}
}`;
}

const common = (elements) => `import type * as Attune from '../lib/src/index.js';

export type Listener<Host, Event> = (event: Event & { currentTarget: Host }) => void;

/** A framework's own attributes, with ours in place of any that have the same name. */
export type With<Theirs, Ours> = Omit<Theirs, keyof Ours> & Ours;
${lines(elements, settings)}
`;

/** One entry per tag. Native events are left to the framework, which knows them. */
function tags(elements, listenerNames, wrap) {
  return lines(elements, (element) => {
    const host = `Tags.${element.name}`;
    const listeners = element.events
      .filter(({ type }) => type.text.startsWith('CustomEvent'))
      .flatMap(({ name, description }) =>
        listenerNames(name).map((key) =>
          member(key, `Tags.Listener<${host}, ${host}Events['${name}']>`, description),
        ),
      );
    const props = `${host}Props & {\n${listeners.join('\n')}\n}`;
    return `/** ${element.description} */\n'${element.tagName}': ${wrap(host, props, element)};`;
  });
}

const vue = (elements) => `import type { HTMLAttributes, PublicProps } from 'vue';
import type * as Tags from './tags.js';

type ModelValue<Host> = Host extends { checked: boolean }
  ? boolean
  : Host extends { values: string[] }
    ? string | number | readonly (string | number)[]
    : string | number;
type Model<Host> = {
  modelValue?: ModelValue<Host> | null;
  'onUpdate:modelValue'?: (value: any) => void;
  onChange?: Tags.Listener<Host, Event>;
};
type Tag<Host, Props> = new () => Host & { $props: Tags.With<HTMLAttributes, Props> & PublicProps };

declare module 'vue' {
interface GlobalComponents {
${tags(
  elements,
  (name) => [`on${capitalized(name)}`],
  (host, props, { events }) =>
    `Tag<${host}, ${events.some(({ name }) => name === 'input') ? `Model<${host}> & ` : ''}${props}>`,
)}
}
}
`;

const svelte = (elements) => `import type { HTMLAttributes } from 'svelte/elements';
import type * as Tags from './tags.js';

declare module 'svelte/elements' {
interface SvelteHTMLElements {
${tags(
  elements,
  (name) => [`on${name}`, `on:${name}`],
  (host, props) => `Tags.With<HTMLAttributes<${host}>, ${props}>`,
)}
}
}
`;

const react = (elements) => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type * as Tags from './tags.js';

declare module 'react' {
namespace JSX {
interface IntrinsicElements {
${tags(
  elements,
  (name) => [`on${name}`],
  (host, props) => `Tags.With<DetailedHTMLProps<HTMLAttributes<${host}>, ${host}>, ${props}>`,
)}
}
}
}
`;

const classicScript = `declare global {
  var Attune: typeof import('../lib/src/index.js');
}
export {};
`;

/** The text of each file, by its name. */
export const templateTypes = (elements) => ({
  'tags.d.ts': common(elements),
  'vue.d.ts': vue(elements),
  'svelte.d.ts': svelte(elements),
  'react.d.ts': react(elements),
  'global.d.ts': classicScript,
  // So that a plain `import` of the declarations also works at run time.
  'empty.js': 'export {};\n',
});
