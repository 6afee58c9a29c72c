// What editors read to complete and explain our tags in HTML and CSS.

const documented = (entries = []) =>
  entries.map(({ name, description }) => ({ name, description }));
const isFlag = ({ type }) => type.text === 'boolean';

function cssProperties(elements) {
  const all = documented(elements.flatMap((element) => element.cssProperties));
  return [...new Map(all.map((property) => [property.name, property])).values()];
}

/** VS Code has no fields for these, so they go in the text that it shows for a tag. */
function summary({ description, events, slots, cssParts }) {
  const sections = Object.entries({ Events: events, Slots: slots, Parts: cssParts }).map(
    ([title, entries]) => [
      `**${title}**\n`,
      ...entries.map((it) => `- ${it.name ? `\`${it.name}\`` : 'default'}: ${it.description}`),
    ],
  );
  return [description, ...sections.map((section) => section.join('\n'))].join('\n\n');
}

export const vsCodeHtml = (elements, choices) => ({
  version: 1.1,
  tags: elements.map((element) => ({
    name: element.tagName,
    description: { kind: 'markdown', value: summary(element) },
    attributes: element.attributes.map((attribute) => ({
      name: attribute.name,
      description: attribute.description,
      ...(isFlag(attribute)
        ? { valueSet: 'v' }
        : { values: choices(element, attribute.fieldName).map((name) => ({ name })) }),
    })),
  })),
});

export const vsCodeCss = (elements) => ({ version: 1.1, properties: cssProperties(elements) });

function webTypesValue(attribute, words) {
  if (isFlag(attribute)) return { kind: 'no-value' };
  return { type: words.length ? words.map((word) => `'${word}'`) : attribute.type.text };
}

export const webTypes = (elements, choices, { name, version }) => ({
  $schema: 'https://json.schemastore.org/web-types',
  name,
  version,
  'js-types-syntax': 'typescript',
  'description-markup': 'markdown',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tagName,
        description: element.description,
        attributes: element.attributes.map((attribute) => ({
          name: attribute.name,
          description: attribute.description,
          default: attribute.default,
          value: webTypesValue(attribute, choices(element, attribute.fieldName)),
        })),
        slots: documented(element.slots),
        js: {
          events: documented(element.events),
          properties: element.members
            .filter(({ kind }) => kind === 'field')
            .map(({ name, description, type, readonly }) => ({
              name,
              description,
              type: type.text,
              'read-only': readonly,
            })),
        },
        css: { parts: documented(element.cssParts) },
      })),
    },
    css: { properties: cssProperties(elements) },
  },
});
