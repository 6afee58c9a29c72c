// Native, bare and wrapped controls that are picked from take the same random steps, and have to agree.
import { seeded } from '../../../bench/random.js';
import '../../../src/index.ts';
import {
  clock,
  controlOf,
  expect,
  mount,
  parts,
  rest,
  settle,
  textOf,
} from '../../support/page.js';
import { click, press } from '../../support/user.js';

const set = (target, name, value) => [
  `${target}.${name} = ${value}`,
  (page) => (page[target][name] = value),
];
const key = (name) => [
  `press "${name}"`,
  (page) => page.field.matches(':disabled') || (page.field.focus(), press(name)),
];

const common = (random) => [
  ['reset', ({ form }) => form.reset()],
  ['requestSubmit', ({ form }) => form.requestSubmit()],
  set('field', 'required', !random.below(2)),
  set('fieldset', 'disabled', !random.below(5)),
];

const toggle = (tag) => ({
  markup: {
    // Rails puts a hidden input before each checkbox.
    native:
      '<input type="hidden" name="q" value="0"><input id="field" type="checkbox" name="q" value="1">',
    wrapped: `<${tag}><input type="hidden" name="q" value="0"><input id="field" type="checkbox" name="q" value="1"></${tag}>`,
    bare: `<input type="hidden" name="q" value="0"><${tag} id="field" name="q" value="1"></${tag}>`,
  },
  read: ({ field }) => field.checked,
  steps: (random) => [
    key(' '),
    key(' '),
    ['click the label', ({ label }) => click(label)],
    ['click()', ({ field }) => field.click()],
    set('field', 'checked', !random.below(2)),
    set('field', 'defaultChecked', !random.below(2)),
    set('field', 'value', random.pick(['1', 'yes'])),
    set('field', 'disabled', !random.below(4)),
  ],
});

const RADIOS = ['a', 'b', 'c', 'd']
  .map(
    (it, i) =>
      `<label><input ${i ? '' : 'id="field"'} type="radio" name="q" value="${it}" ${it === 'c' ? 'disabled' : ''}>${it}</label>`,
  )
  .join('');
const radiosOf = ({ form, field }) => [
  ...(field.shadowRoot ?? form).querySelectorAll('[type=radio]'),
];

const choice = {
  markup: {
    native: RADIOS,
    wrapped: `<async-choice>${RADIOS}</async-choice>`,
    bare: '<async-choice id="field" name="q"><option>a</option><option>b</option><option disabled>c</option><option>d</option></async-choice>',
  },
  read: ({ form }) => form.elements.q.value,
  steps(random) {
    const index = random.below(4);
    const name = random.pick(['ArrowDown', 'ArrowUp', 'ArrowLeft', 'ArrowRight', ' ']);
    const value = random.pick(['a', 'b', 'd']);
    const tabIn = async ({ before, fieldset }) =>
      fieldset.disabled || (before.focus(), await press('Tab', name));
    return [
      ...Array(3).fill([
        `Tab in, press "${name}"`,
        (page) => (radiosOf(page).some((it) => it.checked) || fromFirst(page)) && tabIn(page),
      ]),
      [`click ${index}`, (page) => click(radiosOf(page)[index].closest('label'))],
      [`value = ${value}`, ({ form }) => (form.elements.q.value = value)],
    ];
  },
};

/** With none checked, Chromium tabs to the radio that last had the focus. */
function fromFirst(page) {
  radiosOf(page)[0].focus();
  return true;
}

const RANGE = 'id="field" name="q" value="4" max="10"';
const slider = {
  markup: {
    native: `<input type="range" ${RANGE}>`,
    wrapped: `<debounced-slider><input type="range" ${RANGE}></debounced-slider>`,
    bare: `<debounced-slider ${RANGE}></debounced-slider>`,
  },
  read: ({ field }) => field.value,
  steps: (random) => [
    ...Array(4).fill(
      key(random.pick(['ArrowLeft', 'ArrowRight', 'ArrowUp', 'Home', 'End', 'PageUp'])),
    ),
    set('field', 'value', random.pick(['3', '2.4', '-1', 'x'])),
    set('field', 'disabled', !random.below(4)),
  ],
};

const OPTIONS = `<option value="">Pick</option><option>a</option><option disabled>b</option><option value="3" selected>c</option>
  <optgroup label="G"><option>d</option></optgroup><optgroup label="H" disabled><option>e</option></optgroup>`;

/** What the browser does for a user who picks an option. Its own list cannot be driven. */
function pickNatively(select, option) {
  if (select.matches(':disabled') || option.matches(':disabled')) return;
  if (option.selected && !select.multiple) return;
  option.selected = !option.selected;
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}

async function pickFromOurs(select, option) {
  if (controlOf(select).disabled) return;
  select.show();
  // Sooner, a click where the last one was would be a double click.
  await clock.tickAsync(500);
  await settle();
  const row = parts(select, 'option').find((it) => textOf(it) === option.text);
  await click(row);
  select.close();
  await rest(select);
}

const select = (multiple) => {
  const options = multiple ? OPTIONS.replace('<option value="">Pick</option>', '') : OPTIONS;
  return {
    markup: {
      native: `<select id="field" name="q" ${multiple}>${options}</select>`,
      wrapped: `<search-select view="inline"><select id="field" name="q" ${multiple}>${options}</select></search-select>`,
      bare: `<search-select view="inline" id="field" name="q" ${multiple}>${options}</search-select>`,
    },
    read: ({ field }) => `${field.values ?? [...field.selectedOptions].map(({ value }) => value)}`,
    steps(random) {
      const place = random.below(60);
      const name = `n${random.below(1e6)}`;
      const some = (act) => (page) => {
        const options = page.field.querySelectorAll('option');
        return options.length && act(options[place % options.length], page);
      };
      const pick = some((option, { field }) => {
        const ours = field.closest('search-select');
        return ours ? pickFromOurs(ours, option) : pickNatively(field, option);
      });
      const marked = random.pick(['', 'selected']);
      return [
        ...Array(3).fill([`pick ${place}`, pick]),
        [`select ${place}`, some((option) => (option.selected = true))],
        [`remove ${place}`, some((option) => option.value && option.remove())],
        [`disable ${place}`, some((option) => (option.disabled = !option.disabled))],
        [
          `add ${marked}`,
          ({ field }) =>
            field.insertAdjacentHTML('beforeend', `<option ${marked}>${name}</option>`),
        ],
        [
          `replace ${marked}`,
          ({ field }) => (field.innerHTML = `<option>${name}</option><option ${marked}>x</option>`),
        ],
        ['restore', ({ field }) => (field.innerHTML = options)],
        set('field', 'disabled', !random.below(4)),
      ];
    },
  };
};

const KINDS = {
  'async-switch': toggle('async-switch'),
  'async-checkbox': toggle('async-checkbox'),
  'async-choice': choice,
  'debounced-slider': slider,
  'search-select': select(''),
  'search-select multiple': select('multiple'),
};

async function play({ markup, read, steps }, way, seed, dir) {
  const page = await mount(
    `<form id="form" dir="${dir}"><label id="label" for="field">Name</label><input id="before"><fieldset id="fieldset">${markup[way]}</fieldset><input></form>`,
  );
  const { form, root } = page;
  const events = [];
  for (const name of ['input', 'change', 'reset'])
    root.addEventListener(name, () => events.push(name));
  form.addEventListener('submit', (event) => (event.preventDefault(), events.push('submit')));
  const random = seeded(seed);
  const log = [];
  for (let i = 0; i < 30; i++) {
    const [name, act] = random.pick([...common(random), ...steps(random)]);
    await act(page);
    await clock.tick(0);
    await settle();
    const data = new URLSearchParams(new FormData(form));
    log.push(`${name}: ${read(page)} [${data}] ${form.checkValidity()} ${events.splice(0)}`);
  }
  root.remove();
  return log;
}

for (const [name, kind] of Object.entries(KINDS)) {
  for (const [seed, dir] of [
    [1, 'ltr'],
    [2, 'rtl'],
  ]) {
    it(`<${name}> agrees with its native twin for seed ${seed}, ${dir}`, async function () {
      this.timeout(120_000);
      const expected = await play(kind, 'native', seed, dir);
      for (const way of ['wrapped', 'bare']) {
        const log = await play(kind, way, seed, dir);
        const at = log.findIndex((line, i) => line !== expected[i]);
        const story = expected.slice(Math.max(0, at - 4), at).join('\n');
        expect(log[at], `${way}, after\n${story}\n`).to.equal(expected[at]);
      }
    });
  }
}
