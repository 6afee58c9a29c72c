import { readNamedChoices } from './choices.js';

const CHOICES = readNamedChoices();

const writtenOut = (type = '') => type.replace(/\w+/g, (name) => CHOICES.get(name) ?? name);
const code = (text) => (text ? `\`${text.replace(/\s+/g, ' ').replace(/^\| /, '')}\`` : '');
const signature = ({ name, parameters = [] }) =>
  `${name}(${parameters.map((it) => it.name).join(', ')})`;

/** Each section's title, its entries, and its columns. */
const sectionsOf = (element) => [
  [
    'Properties',
    element.members.filter(({ kind }) => kind === 'field'),
    {
      property: ({ name, readonly }) => code(name) + (readonly ? ' (read-only)' : ''),
      attribute: ({ name }) =>
        code(element.attributes.find(({ fieldName }) => fieldName === name)?.name),
      type: ({ type }) => code(writtenOut(type?.text)),
      default: (field) => code(/^(''|undefined|false)$/.test(field.default) ? '' : field.default),
    },
  ],
  [
    'Methods',
    element.members.filter(({ kind }) => kind === 'method'),
    { method: (it) => code(signature(it)) },
  ],
  [
    'Events',
    element.events,
    { event: ({ name }) => code(name), type: ({ type }) => code(type?.text) },
  ],
  ['Slots', element.slots, { slot: ({ name }) => code(name) || 'default' }],
  ['Parts', element.cssParts, { part: ({ name }) => code(name) }],
  ['States', element.cssStates, { state: ({ name }) => code(name) }],
  ['CSS variables', element.cssProperties, { variable: ({ name }) => code(name) }],
];

function table([title, entries, columns]) {
  const line = (cells) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
  const header = [...Object.keys(columns), 'description'];
  const rows = entries.map((entry) => [
    ...Object.values(columns).map((cell) => cell(entry)),
    entry.description,
  ]);
  return `### ${title}\n\n${[header, header.map(() => '---'), ...rows].map(line).join('\n')}`;
}

/** The variables that at least two elements have, under a title that says which. */
function sharedVariables(elements) {
  const groups = new Map();
  const styled = elements.filter((it) => it.cssProperties.length);
  const all = new Map(
    elements.flatMap((it) => it.cssProperties).map((it) => [it.name + it.description, it]),
  );
  for (const variable of all.values()) {
    const isSame = ({ name, description }) =>
      name === variable.name && description === variable.description;
    const tags = elements.filter((it) => it.cssProperties.some(isSame)).map((it) => it.tagName);
    const title = tags.length === styled.length ? 'Every element' : tags.join(' and ');
    if (tags.length > 1) groups.set(title, [...(groups.get(title) ?? []), variable]);
  }
  return [...groups];
}

const INTRO = `\`\`\`html
<async-button variant="tonal" spinner-delay="100">Save</async-button>
\`\`\`

An attribute such as \`spinner-delay\` is also a property, \`spinnerDelay\`. A value that makes no sense falls back to the default, with one console warning. Events bubble and are composed. Style a part with \`::part(name)\`, and a state with \`:state(name)\`. This page is generated from the source by \`npm run manifest\`.`;

/** The API reference, as Markdown. */
export function reference(elements) {
  const shared = sharedVariables(elements);
  const sharedKeys = shared.flatMap(([, variables]) =>
    variables.map((it) => it.name + it.description),
  );
  const pages = elements.flatMap((element) => {
    const cssProperties = element.cssProperties.filter(
      (it) => !sharedKeys.includes(it.name + it.description),
    );
    const sections = sectionsOf({ ...element, cssProperties }).filter(
      ([, entries]) => entries.length,
    );
    return [`## ${element.tagName}`, element.description, ...sections.map(table)];
  });
  const variables = shared.map(([title, entries]) =>
    table([title, entries, { variable: ({ name }) => code(name) }]),
  );
  return `${['# Reference', INTRO, '## Shared CSS variables', ...variables, ...pages].join('\n\n')}\n`;
}
