// What a user's unit test does. Jest and Vitest both run it, in jsdom and in happy-dom.
import 'attune-elements';
import { settle } from 'attune-elements/testing';

async function mount(markup) {
  document.body.innerHTML = markup;
  await settle();
  return document.body.firstElementChild;
}

function type(element, text) {
  const input = element.shadowRoot.querySelector('input');
  input.focus();
  input.value = text;
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
}

function details(element, type) {
  const seen = [];
  element.addEventListener(type, (event) => seen.push(event.detail));
  return seen;
}

afterEach(() => document.body.replaceChildren());

test('debounced-input reports the pause after typing', async () => {
  const field = await mount('<debounced-input label="Name"></debounced-input>');
  const changes = details(field, 'debounced-change');
  type(field, 'a');
  type(field, 'ab');
  expect(field.value).toBe('ab');
  expect(changes).toEqual([]);
  await settle();
  expect(changes).toEqual([{ value: 'ab' }]);
});

test('debounced-input shows the verdict of its validator', async () => {
  const field = await mount('<debounced-input label="Name"></debounced-input>');
  field.validator = async (value) => (value === 'admin' ? 'Taken' : '');
  type(field, 'admin');
  await settle();
  expect(field.shadowRoot.querySelector('[part=error]').textContent).toBe('Taken');
  expect([field.checkValidity(), field.validationMessage]).toEqual([false, 'Taken']);
});

test('debounced-input holds its form back until it is valid', async () => {
  const form = await mount(
    '<form><debounced-input label="Name" required></debounced-input></form>',
  );
  const submits = details(form, 'submit');
  form.addEventListener('submit', (event) => event.preventDefault());
  form.requestSubmit();
  await settle();
  expect(submits).toHaveLength(0);
  type(form.firstElementChild, 'a');
  form.requestSubmit();
  await settle();
  expect(submits).toHaveLength(1);
});

test('debounced-input checks native constraints', async () => {
  const field = await mount('<debounced-input label="Name" required></debounced-input>');
  expect([field.checkValidity(), field.validity.valueMissing]).toEqual([false, true]);
  field.value = 'a';
  expect(field.checkValidity()).toBe(true);
});

test('a disabled search-anchor passes its check', async () => {
  const search = await mount('<search-anchor label="City" required></search-anchor>');
  expect(search.checkValidity()).toBe(false);
  search.disabled = true;
  expect(search.checkValidity()).toBe(true);
});

test('async-button runs its action', async () => {
  const button = await mount('<async-button>Save</async-button>');
  const changes = details(button, 'state-change');
  const successes = details(button, 'action-success');
  button.action = async () => 7;
  button.click();
  await settle();
  expect(successes).toEqual([{ result: 7 }]);
  expect(changes.map(({ state }) => state)).toEqual(['loading', 'success', 'ready']);
});

test('async-button takes a press before its first render', async () => {
  document.body.innerHTML = '<async-button>Save</async-button>';
  const successes = details(document.body, 'action-success');
  const button = document.querySelector('async-button');
  button.action = () => 7;
  button.click();
  await settle();
  expect(successes).toEqual([{ result: 7 }]);
});

test('async-button reports a failure', async () => {
  const button = await mount('<async-button>Save</async-button>');
  const errors = details(button, 'action-error');
  button.addEventListener('action-error', (event) => event.preventDefault());
  button.action = () => Promise.reject(new Error('Offline'));
  button.click();
  await settle();
  expect(errors.map(({ error }) => error.message)).toEqual(['Offline']);
});

test('async-button runs its action as the submit button of a form', async () => {
  const form = await mount(
    '<form><input name="city" value="Lima"><async-button type="submit">Save</async-button></form>',
  );
  const successes = details(form, 'action-success');
  form.lastElementChild.action = ({ formData }) => formData.get('city');
  form.lastElementChild.click();
  await settle();
  expect(successes).toEqual([{ result: 'Lima' }]);
});

test('debounced-button drops a second press', async () => {
  const button = await mount('<debounced-button>Add</debounced-button>');
  const clicks = details(document.body, 'click');
  button.click();
  button.click();
  await settle();
  expect(clicks).toHaveLength(1);
  button.click();
  expect(clicks).toHaveLength(2);
});

test.each(['auto', 'docked', 'fullscreen', 'inline'])(
  'search-anchor finds and chooses, %s',
  async (view) => {
    const search = await mount(`<search-anchor label="City" view="${view}"></search-anchor>`);
    const choices = details(search, 'item-select');
    search.items = ['Lima', 'Lisbon', 'Osaka'];
    search.show();
    type(search, 'lisb');
    await settle();
    search.shadowRoot.querySelector('[role=option]').click();
    await settle();
    expect(choices).toEqual([{ item: 'Lisbon' }]);
    expect(search.value).toBe('Lisbon');
    expect(search.open).toBe(false);
  },
);
