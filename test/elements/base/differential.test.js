// A native form, a bare one and a wrapped one take the same random steps, and have to agree.
// What they may differ in is listed in docs/server-rendered.md, and marked "Listed" here.
import { seeded } from '../../../bench/random.js';
import '../../../src/index.ts';
import { clock, controlOf, expect, mount, settle } from '../../support/page.js';
import { press, type } from '../../support/user.js';

const DATES = { keys: ['1', '12', '0'], pastes: false };

/** For each type: values for code to set, bounds, and what the user types. */
const TYPES = {
  text: { values: ['abc', ' a b ', 'x\ny'] },
  search: { values: ['abc', 'é'] },
  tel: { values: ['+1 2', 'abc'] },
  password: { values: ['secret', 'a'] },
  email: { values: ['a@b.example', ' a@b ', 'a', 'a@b,c@d'], keys: ['a', '@', 'b'] },
  url: { values: ['https://a.example', 'a'], keys: ['a:', 'b'] },
  number: { values: ['19.99', '3', '1,0', '-2'], bounds: ['0', '5'], keys: ['1', '-', '.5', 'e'] },
  date: { values: ['2024-02-29', '2023-02-29'], bounds: ['2024-01-01', '2024-03-01'], ...DATES },
  time: { values: ['09:30:15', '10:00', '25:00'], bounds: ['09:00', '09:45'], ...DATES },
  'datetime-local': { values: ['2024-02-29T10:00', 'x'], bounds: ['2024-03-01T00:00'], ...DATES },
  month: { values: ['2024-02', '2024-13'], bounds: ['2024-03'], ...DATES },
  week: { values: ['2024-W09', '2024-W60'], bounds: ['2024-W10'], ...DATES },
  textarea: { values: ['abc', 'x\ny', ' '] },
  combobox: { values: ['abc', ' a b '] },
};

/** Engines treat these as they do text, email, date or month. */
const LIKE_ANOTHER = ['search', 'tel', 'url', 'datetime-local', 'week'];

const FLAGS = Object.keys(ValidityState.prototype);

function fieldMarkup(way, kind) {
  const typed = ['textarea', 'combobox'].includes(kind) ? '' : `type="${kind}"`;
  const attributes = `class="field" name="q" ${typed}`;
  const native =
    kind === 'textarea' ? `<textarea ${attributes}></textarea>` : `<input ${attributes}>`;
  const tag = kind === 'combobox' ? 'search-anchor' : 'debounced-input';
  if (way === 'native') return native;
  if (way === 'wrapped') return `<${tag} view="docked" history-limit="0">${native}</${tag}>`;
  const lines = kind === 'textarea' ? 'multiline' : '';
  return `<${tag} view="docked" history-limit="0" ${attributes} ${lines}></${tag}>`;
}

const BUTTONS = {
  native: '<button class="go" name="do" value="x">Go</button>',
  bare: '<async-button class="go" type="submit" name="do" value="x">Go</async-button>',
  wrapped: '<async-button><button class="go" name="do" value="x">Go</button></async-button>',
};

const toggle = (element, name, value) =>
  element.hasAttribute(name) ? element.removeAttribute(name) : element.setAttribute(name, value);

/** A step is its description, and a function of the form's pieces. */
function chooseStep(random, kind) {
  const { values, bounds = [], keys = ['a', 'bc', ' '], pastes = true } = TYPES[kind];
  const value = random.pick([...values, '']);
  const text = random.pick(keys);
  // Listed: a bare search has no constraint but `required`.
  const rules =
    kind === 'combobox'
      ? []
      : [
          ['minlength', '3'],
          ['maxlength', '4'],
          ['pattern', '[a-z]+'],
          ['multiple', ''],
          ['step', '2'],
          ...bounds.flatMap((it) => [
            ['min', it],
            ['max', it],
          ]),
        ];
  const attribute = random.pick([
    ['required', ''],
    ['required', ''],
    ['readonly', ''],
    ['name', 'r'],
    ...rules,
  ]);
  const message = random.pick(['No', '', '']);
  const focused = (act) => async (page) => (await page.enter(), act(page));
  return random.pick([
    ...Array(3).fill([`type "${text}"`, focused(() => type(text))]),
    ['Backspace', focused(() => press('Backspace'))],
    ['paste', focused(() => pastes && press('Control+v'))],
    // Listed: Enter always submits from a bare field, and in WebKit not from a native month.
    ['Enter', focused(() => kind === 'month' || press('Enter'))],
    ['Tab', focused((page) => page.leave())],
    ['reset', ({ form }) => form.reset()],
    ['disable', ({ field }) => (field.disabled = random.isOn)],
    ['disable all', ({ set }) => (set.disabled = random.isOn)],
    ['disable the button', ({ go }) => (go.disabled = random.isOn)],
    ...Array(2).fill([`toggle ${attribute}`, ({ field }) => toggle(field, ...attribute)]),
    // Listed: the same value again leaves half a number or date in a bare field.
    [
      `value = "${value}"`,
      ({ field }) => (value || !field.validity.badInput) && (field.value = value),
    ],
    // Listed: a bare field's new default also replaces what was typed.
    [`default "${value}"`, ({ field, form }) => ((field.defaultValue = value), form.reset())],
    [`custom error "${message}"`, ({ field }) => field.setCustomValidity(message)],
    ['requestSubmit', ({ form }) => form.requestSubmit()],
    ['click', ({ go }) => go.click()],
  ]);
}

async function play(way, kind, seed) {
  const { root, form, set, source } = await mount(
    `<input id="source" value="p1"><form id="form"><fieldset id="set">${fieldMarkup(way, kind)}</fieldset><input class="next">${BUTTONS[way]}</form>`,
  );
  const [field, next, go] = ['.field', '.next', '.go'].map((it) => form.querySelector(it));
  const native = way === 'bare' ? controlOf(field) : field;
  const isInField = () => set.contains(document.activeElement);
  const page = {
    form,
    set,
    field,
    go,
    enter() {
      if (field.matches(':disabled')) source.focus();
      else if (!isInField()) field.focus();
      // Where the caret is after a reset is up to the browser.
      return press('Control+End');
    },
    // Listed: a password has a button to reveal it. A date has several stops.
    async leave() {
      for (let i = 0; i < 9 && isInField(); i++) await press('Tab');
    },
  };
  source.focus();
  await press('Control+a', 'Control+c');
  source.readOnly = true;
  const events = [];
  for (const name of ['input', 'change', 'invalid', 'reset']) {
    form.addEventListener(name, () => events.push(name), true);
  }
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    events.push(`submit ${new URLSearchParams(new FormData(form, event.submitter))}`);
  });
  const random = seeded(seed);
  const log = [];
  let isEdited = false;
  let isChangeMoot = false;
  for (let i = 0; i < 30; i++) {
    const [name, act] = chooseStep(random, kind);
    random.isOn = !random.below(4);
    // Browsers differ among themselves on a focused field that is disabled.
    if (name.startsWith('disable')) next.focus();
    await act(page);
    await clock.tick(0);
    await settle();
    const { validity, willValidate, value } = field;
    const flags = willValidate ? FLAGS.filter((flag) => validity[flag]) : 'barred';
    const data = new URLSearchParams(new FormData(form));
    const focus = isInField() ? 'field' : document.activeElement.className;
    const state = `${JSON.stringify([value, native.value])} [${data}] [${flags}] at ${focus}`;
    isChangeMoot ||= isEdited && /^(value|default|reset)/.test(name);
    isEdited ||= events.includes('input');
    isChangeMoot ||= validity.badInput;
    log.push({ line: `${name}: ${state}`, events: events.splice(0), isChangeMoot });
    if (!isInField()) isEdited = isChangeMoot = false;
  }
  root.remove();
  return log;
}

/**
 * Listed: we may fire no `change` for half a number, or for an edit that code has replaced. And a
 * refused submit moves the focus during the first `invalid` event, so what that move fires comes sooner.
 */
const lines = (log, firesOwnChange) =>
  log.map(({ line, events, isChangeMoot }) => {
    const isExcused = (name) => name === 'change' && isChangeMoot && firesOwnChange;
    const compared = events.filter((name) => !isExcused(name));
    return `${line}, ${compared.includes('invalid') ? compared.sort() : compared}`;
  });

for (const kind of Object.keys(TYPES)) {
  it(`${kind} fields agree${LIKE_ANOTHER.includes(kind) ? ' @chromium' : ''}`, async function () {
    this.timeout(120_000);
    const start = 100 + Object.keys(TYPES).indexOf(kind);
    const native = await play('native', kind, start);
    for (const way of ['wrapped', 'bare']) {
      const [expected, log] = [native, await play(way, kind, start)].map((it) =>
        lines(it, way === 'bare' || kind === 'combobox'),
      );
      const at = log.findIndex((line, i) => line !== expected[i]);
      const story = expected.slice(Math.max(0, at - 4), at).join('\n');
      expect(log[at], `${way}, after\n${story}\n`).to.equal(expected[at]);
    }
  });
}
