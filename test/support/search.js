import '../../src/search-anchor.ts';
import { mount, part, parts, textOf } from './page.js';

export const CITIES = [
  { id: 1, title: 'London', subtitle: 'England', category: 'Capital' },
  { id: 2, title: 'Londrina', subtitle: 'Brazil' },
  { id: 3, title: 'São Paulo', subtitle: 'Brazil' },
];

/** Mounts a focused search, with ways to read what it shows. */
export async function mountSearch(
  attributes = '',
  { content = '', around = (markup) => markup, ...properties } = { items: CITIES },
) {
  const view = attributes.includes('view=') ? '' : 'view="docked"';
  const page = await mount(
    around(
      `<search-anchor id="search" ${view} ${attributes}>${content}</search-anchor><input id="next">`,
    ),
  );
  const { search } = page;
  Object.assign(search, properties);
  search.focus();
  return {
    ...page,
    input: part(search, 'input'),
    rows: () =>
      parts(search, 'option').map((row) => textOf(row.querySelector('[part~=title]') ?? row)),
    marks: () => parts(search, 'match').map(textOf),
    status: () => textOf(part(search, 'status')),
    active: () =>
      textOf(part(search, 'input').ariaActiveDescendantElement?.querySelector('[part~=title]')),
  };
}
