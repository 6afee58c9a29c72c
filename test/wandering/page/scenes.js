// The ways to use each element. One that is not listed here gets `defaultScene`, so it joins by being defined.
//
// markup   goes in a form, unless `standsAlone`
// start    sets it up
// change   gives it other data, as a page's code would
// shown    the values that the user sees, which the form has to post under `field`
// rows     the rows in the DOM, and those that its data calls for
// steps    how long a walk is, for an element with many states
import { CITIES } from '../data.js';
import { everything } from './controls.js';

const { Attune } = window;
const STAYING = ':not([inert] *, [data-lingering] *)';

const parts = (element, name) => [
  ...element.shadowRoot.querySelectorAll(`[part~=${name}]${STAYING}`),
];
const textOf = (node) => node?.textContent.trim() ?? '';
const titlesIn = (rows) => rows.map((row) => textOf(row.querySelector('[part~=title]')));
const inputsOf = (element) =>
  [...everything(element.shadowRoot), ...everything(element)].filter((it) =>
    it.matches('input:not([type=hidden]), textarea'),
  );
const textIn = (element) => inputsOf(element)[0].value;
const idOf = (title) => title.trim().toLowerCase();
const optionsOf = (cities) =>
  cities.map(({ id, title }) => `<option value="${id}">${title}</option>`).join('');
const some = (random) => CITIES.filter(() => random.below(4));
const save = ({ signal }) => fetch('/save', { method: 'POST', signal });

export const defaultScene = (tag) => ({
  markup: `<${tag} name="field" label="Field">Field</${tag}>`,
  start(element) {
    if ('action' in element) element.action = save;
  },
  shown: (element) => (inputsOf(element).length ? [textIn(element)] : []),
});

const search = (attributes, content = '') => ({
  markup: `<search-anchor name="field" label="City" ${attributes}>${content}</search-anchor>`,
  steps: 50,
  start(element) {
    element.items = CITIES;
    element.history.add('lon');
  },
  change: (element, random) => (element.items = some(random)),
  shown(element) {
    // A text that is no choice keeps the form from being sent.
    if (element.valueField && !element.validity.valid) return [''];
    return [element.valueField ? idOf(textIn(element)) : textIn(element)];
  },
  rows(element) {
    const found = element.open ? element.results.map(({ item }) => item.title) : [];
    return [titlesIn(parts(element, 'item')).sort(), found.sort()];
  },
});

const select = (attributes, content, change) => ({
  markup: `<search-select label="City" ${attributes}>${content}</search-select>`,
  steps: 35,
  start: (element) => (element.action = save),
  change,
  shown(element, posted) {
    if (/multiple/.test(attributes)) return parts(element, 'chip-label').map(textOf).map(idOf);
    if (!element.open) return [idOf(textIn(element))];
    // The field holds what is being typed, so only a tick tells.
    const ticked = titlesIn(parts(element, 'selected').filter((it) => it.part.contains('item')));
    return ticked.length ? ticked.map(idOf) : posted;
  },
  rows(element) {
    const rows = titlesIn(parts(element, 'item'));
    const listed = [...element.querySelectorAll('option')].map(textOf).filter(Boolean);
    if (!element.open) return [rows, []];
    const text = idOf(textIn(element));
    const titles = element.src ? CITIES.map(({ title }) => title) : listed;
    const isDue = (title) => !element.src && idOf(title).startsWith(text);
    return [rows.toSorted(), titles.filter((it) => rows.includes(it) || isDue(it)).sort()];
  },
});

const toggle = (tag) => ({
  bare: {
    ...defaultScene(tag),
    markup: `<${tag} name="field">Send me news</${tag}>`,
    change: (element) => (element.checked = !element.checked),
    shown: (element) => (element.matches(':state(checked)') ? ['on'] : []),
  },
  wrapped: {
    ...defaultScene(tag),
    markup: `<${tag}><label><input type="checkbox" name="field" required> Send me news</label></${tag}>`,
    change: (element) => (inputsOf(element)[0].checked = !element.checked),
    shown: (element) => (element.matches(':state(checked)') ? ['on'] : []),
  },
});

const choice = (attributes) => ({
  ...defaultScene('async-choice'),
  markup: `<async-choice name="field" label="City" ${attributes}>${optionsOf(CITIES.slice(0, 3))}</async-choice>`,
  change: (element, random) => (element.innerHTML = optionsOf(some(random).slice(0, 3))),
  shown: (element) => parts(element, 'checked').map(textOf).map(idOf),
  rows: (element) => [parts(element, 'row').map(textOf), [...element.children].map(textOf)],
});

function addFiles(element, random) {
  const [input] = inputsOf(element);
  const picked = new DataTransfer();
  for (let i = 0; i < 2; i++) picked.items.add(new File(['text'], `${random.below(1e6)}.txt`));
  Reflect.set(HTMLInputElement.prototype, 'files', picked.files, input);
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

const namesIn = (rows) => rows.map((row) => textOf(row.querySelector('[part~=name]')));

const upload = (attributes, content, postedPart) => ({
  markup: `<async-upload label="Files" max-files="5" ${attributes}>${content}</async-upload>`,
  steps: 20,
  start: addFiles,
  change: addFiles,
  shown: (element) => namesIn(parts(element, postedPart)),
  rows: (element) => [
    namesIn(parts(element, 'file').filter((row) => !row.part.contains('cancelled'))),
    element.files.map(({ name }) => name),
  ],
});

const textField = (markup) => ({
  markup,
  steps: 16,
  start: (element) =>
    (element.validator = async (value, { signal }) => {
      if (!(await save({ signal })).ok) throw new Error('The server is down');
      return value.length % 2 ? 'That is taken' : '';
    }),
  change: (element, random) => (element.value = random.pick(CITIES).title),
  shown: (element) => [textIn(element)],
});

const form = (attributes) => ({
  markup: `<async-form ${attributes}><form method="post" action="/save">
    <p><label for="name">Name</label><input id="name" name="field" required></p><p><button>Save</button></p></form></async-form>`,
  standsAlone: true,
  steps: 16,
  change: (element) => element.setErrors({ field: 'That is taken', base: 'We are closed' }),
  shown: (element) => [element.querySelector('#name').value],
});

const dialog = (lines) => ({
  markup: `<a href="/edit?lines=${lines}" data-attune-dialog="editor">Edit</a><async-dialog id="editor"></async-dialog>`,
  standsAlone: true,
  steps: 20,
  change: () => void Attune.showToast({ message: 'Deleted', action: 'Undo' }),
});

const byButton = (show) => ({
  markup: '<button type="button" id="show">Show</button>',
  start: () => (document.querySelector('#show').onclick = () => void show()),
  change: () => void show(),
});

const SCENES = {
  'search-anchor': {
    'for a choice': search('value-field="id"'),
    grouped: search('grouped'),
    'remote, with a trigger': {
      ...search('src="/cities?q={query}" grouped', '<button slot="trigger">Search</button>'),
      steps: 30,
    },
  },
  'search-select': {
    wrapped: select(
      'clearable',
      `<select name="field" required><option value=""></option>${optionsOf(CITIES)}</select>`,
      (element, random) => (element.value = random.pick(CITIES).id),
    ),
    'remote, for several': select(
      'name="field" multiple src="/cities?q={query}" value-field="id" min-length="0"',
      optionsOf(CITIES.slice(0, 2)).replaceAll('<option', '<option selected'),
      (element) => element.refresh(),
    ),
  },
  'debounced-input': {
    bare: textField(
      '<debounced-input name="field" label="Name" type="password" clearable required></debounced-input>',
    ),
    wrapped: textField(
      '<debounced-input clearable><label for="name">Name</label><input id="name" name="field"></debounced-input>',
    ),
  },
  'async-switch': toggle('async-switch'),
  'async-checkbox': toggle('async-checkbox'),
  'async-choice': { radios: choice('multiple'), segmented: choice('variant="segmented"') },
  'async-upload': {
    'with the form': upload('', '<input type="file" name="field" multiple>', 'file'),
    'at once': upload('name="field" url="/upload" multiple', '', 'done'),
  },
  'async-button': {
    abortable: {
      ...defaultScene('async-button'),
      markup: '<async-button abortable confirm="Publish this?">Publish</async-button>',
      steps: 16,
    },
  },
  'async-fieldset': {
    'with fields': {
      markup: `<async-fieldset label="Account"><debounced-input name="field" label="Name" clearable></debounced-input>
        <search-select label="City">${optionsOf(CITIES)}</search-select><async-switch>Send me news</async-switch></async-fieldset>`,
      steps: 16,
      shown: (element) => [textIn(element.firstElementChild)],
    },
  },
  'async-form': { enhanced: form('enhance'), autosave: form('autosave') },
  'async-dialog': { short: dialog(1), long: dialog(14) },
  'attune-toast': {
    'with an action': byButton(() =>
      Attune.showToast({ message: 'Deleted', action: 'Undo', duration: Infinity }),
    ),
  },
  'attune-confirm': {
    'with an action': byButton(() => Attune.showConfirm({ title: 'Publish?', action: save })),
  },
};

export const scenesOf = (tag) => SCENES[tag] ?? { default: defaultScene(tag) };
