import '../../src/search-select.ts';
import { mount, part, parts, textOf } from './page.js';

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
