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
      type: ({ type }) => code(type?.text),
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

/** The API reference, as Markdown. */
export function reference(elements) {
  const pages = elements.flatMap((element) => [
    `## ${element.tagName}`,
    element.description,
    ...sectionsOf(element).map(table),
  ]);
  const intro =
    'Generated from the source by `npm run manifest`. A value that makes no sense falls back to the default, with one console warning. Events bubble and are composed.';
  return `${['# Reference', intro, ...pages].join('\n\n')}\n`;
}
