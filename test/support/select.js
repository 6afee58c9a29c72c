import '../../src/search-select.ts';
import { mount, part, parts, settle, sleep, textOf } from './page.js';

export const optionsOf = (...titles) => titles.map((it) => `<option>${it}</option>`).join('');

/** Mounts a focused select in a form, with ways to read what it shows. */
export async function mountSelect(attributes = '', content = '', properties = {}) {
  const view = attributes.includes('view=') ? '' : 'view="docked"';
  const page = await mount(
    `<form id="form"><search-select id="select" name="q" ${view} ${attributes}>${content}</search-select><input id="next"></form>`,
  );
  const { select, form } = page;
  const input = part(select, 'input');
  Object.assign(select, properties);
  select.focus();
  return {
    ...page,
    input,
    rows: () => parts(select, 'option').map(textOf),
    chips: () => parts(select, 'chip-label').map(textOf),
    status: () => textOf(part(select, 'status')),
    active: () => textOf(input.ariaActiveDescendantElement),
    data: () => `${new URLSearchParams(new FormData(form))}`,
  };
}

/** Each kind of data, and each of bare and wrapped, with local and with remote data. */
export const WAYS = [
  'bare, with items',
  'bare, with a server',
  'wrapped, with options',
  'wrapped, with a server',
];

/** Finds the items that have each word of the text, after a while. */
export const serverOf =
  (items) =>
  async (query, { offset, limit }) => {
    await sleep(100);
    const words = query.toLowerCase().match(/[\w&]+/g) ?? [];
    const has = ({ title, category }) =>
      words.every((it) => `${title} ${category}`.toLowerCase().includes(it));
    return structuredClone(items.filter(has).slice(offset, offset + limit));
  };

/** Mounts a select of `items` in one of the `WAYS`, with the `chosen` ids. */
export async function mountWith(way, items, attributes = '', chosen = []) {
  const hasOptions = way.endsWith('options');
  const isMultiple = /\bmultiple\b/.test(attributes);
  const optionOf = ({ id, title, category, disabled }) => {
    const option = `<option value="${id}" ${chosen.includes(id) ? 'selected' : ''} ${disabled ? 'disabled' : ''}>${title}</option>`;
    return category ? `<optgroup label="${category}">${option}</optgroup>` : option;
  };
  const listed = items.filter(({ id }) => hasOptions || chosen.includes(id));
  const options = (isMultiple ? '' : '<option value=""></option>') + listed.map(optionOf).join('');
  const content = way.startsWith('bare')
    ? options
    : `<select name="q" ${isMultiple ? 'multiple' : ''}>${options}</select>`;
  const data = way.endsWith('items') ? { items } : hasOptions ? {} : { source: serverOf(items) };
  const page = await mountSelect(attributes, content, data);
  await settle();
  return { ...page, posted: () => new FormData(page.form).getAll('q').filter(Boolean) };
}

export async function paste(input, text) {
  const clipboardData = { getData: () => text };
  input.dispatchEvent(Object.assign(new Event('paste', { cancelable: true }), { clipboardData }));
  await settle();
}
