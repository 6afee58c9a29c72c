import { FEATURES } from '../../src/elements/async-form/async-form.ts';
import { handleErrors } from './actions.js';
import { mount, part, parts, textOf } from './page.js';
import { press, type } from './user.js';

// The loader's tests see to what happens while these are on their way.
before(() => Promise.all(FEATURES.map(({ module }) => module.load())));

export const formWith = (fields, attributes = '', action = '/none') =>
  `<async-form ${attributes}><form id="form" method="post" action="${action}">${fields}</form></async-form>`;

export async function mountForm(fields, attributes, action) {
  const page = await mount(formWith(fields, attributes, action));
  handleErrors(page.element);
  return page;
}

/** Gives the form an action whose calls wait to be settled. */
export function holdSaves(element) {
  const saves = [];
  element.action = ({ formData, values, record, signal }) => {
    const data = `${new URLSearchParams(formData)}`;
    saves.push({ ...Promise.withResolvers(), formData, data, values, record, signal });
    return saves.at(-1).promise;
  };
  return saves;
}

export async function append(input, text) {
  input.focus();
  await press('End');
  await type(text);
}

export const statusOf = (element) => textOf(part(element, 'status'));
export const aboveForm = (element) => parts(element, 'error').map(textOf);
