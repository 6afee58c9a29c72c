import { SearchIndex } from '../../../src/index.ts';
import { seeded } from '../../../bench/random.js';
import { handleErrors } from '../../support/actions.js';
import { clock, expect, mount, parts, settle, SKINS, sleep, textOf } from '../../support/page.js';
import { click, press, type } from '../../support/user.js';

const WORDS = ['alpha', 'alpine', 'beta', 'bell', 'gamma'];
const KEYS = ['Enter', 'Escape', 'Tab', 'ArrowDown', 'ArrowUp', 'Backspace', 'Delete', ' '];
const SETTINGS = {
  '*': { platform: [...SKINS, 'none'], disabled: [''], lang: ['en', 'pt'] },
  'search-anchor': {
    view: ['fullscreen', 'docked', 'inline'],
    open: [''],
    delay: ['0', '90'],
    limit: ['2'],
    floating: [''],
    'value-field': ['id'],
    readonly: [''],
    'history-limit': ['0'],
  },
  'debounced-input': {
    multiline: [''],
    type: ['password', 'email'],
    minlength: ['3'],
    leading: [''],
    'no-trailing': [''],
    'max-wait': ['50'],
    clearable: [''],
    value: ['x'],
  },
  'async-button': {
    morph: [''],
    abortable: [''],
    type: ['submit', 'reset'],
    timeout: ['120'],
    'needs-valid-form': [''],
    'success-duration': ['0'],
    'disabled-reason': ['No'],
  },
  'search-select': {
    view: ['fullscreen', 'docked', 'inline'],
    open: [''],
    multiple: [''],
    creatable: [''],
    clearable: [''],
    'max-items': ['1'],
    value: ['beta'],
  },
  'async-switch': { checked: [''], required: [''], timeout: ['120'] },
  'async-checkbox': { indeterminate: [''], timeout: ['120'] },
  'async-choice': { variant: ['segmented'], value: ['b'] },
  'debounced-slider': { max: ['10'], step: ['5'], 'max-wait': ['50'] },
  'async-upload': { multiple: [''], 'max-files': ['1'] },
  'async-fieldset': { error: ['No'] },
  'async-progress': { variant: ['ring'], value: ['0.5'] },
  'debounced-button': { edge: ['trailing', 'both'], type: ['submit'], delay: ['0', '500'] },
};

/** Once Tab has left the page, Firefox sends no focus events to any later test. */
function stayInPage(event) {
  const [target] = event.composedPath();
  const isInModal = event.composedPath().some((node) => node.localName === 'dialog');
  if (event.key === 'Tab' && (isInModal || target.id === 'last')) event.preventDefault();
}

for (const [seed, way] of [
  [1, 'bare'],
  [3, 'wrapped'],
]) {
  it(`a monkey with seed ${seed}, among ${way} elements, leaves no error, stuck state, stale list or timer`, async function () {
    this.timeout(120_000);
    const random = seeded(seed);
    const field = way === 'wrapped' ? '<input>' : '';
    const label = way === 'wrapped' ? '<button>Like</button>' : 'Like';
    const native = (type, value = 'on') =>
      way === 'wrapped' ? `<input type="${type}" name="${type}" value="${value}">` : '';
    const options = WORDS.map((word) => `<option>${word}</option>`).join('');
    const { form, local, remote, input, button, progress } = await mount(`<form id="form">
      <search-anchor id="local">${field}</search-anchor><search-anchor id="remote">${field}</search-anchor>
      <debounced-input id="input" label="Name">${field}</debounced-input>
      <async-button id="button">${label}</async-button><debounced-button>${label}</debounced-button>
      <search-select class="saves">${way === 'wrapped' ? `<select>${options}</select>` : options}</search-select>
      <async-switch class="saves">${native('checkbox')}</async-switch>
      <async-checkbox class="saves">${native('checkbox')}</async-checkbox>
      <async-choice class="saves">${native('radio', 'a') + native('radio', 'b') || '<option>a</option><option>b</option>'}</async-choice>
      <debounced-slider class="saves">${native('range')}</debounced-slider>
      <async-fieldset><async-upload inert>${native('file')}</async-upload></async-fieldset>
      <async-progress id="progress"></async-progress></form>
      <button id="last">Last</button>`);
    const elements = [...form.children];
    const slowly = (answer) =>
      sleep(random.below(400)).then(() =>
        random.below(5) ? answer : Promise.reject(new Error('flaky')),
      );
    const errors = [];
    const listening = new AbortController();
    for (const name of ['error', 'unhandledrejection'])
      addEventListener(
        name,
        (event) => errors.push(event.error ?? event.reason ?? event.message),
        listening,
      );
    addEventListener('submit', (event) => event.preventDefault(), listening);
    addEventListener('keydown', stayInPage, listening);
    local.items = WORDS;
    remote.source = (query) => slowly([`for ${query}`]);
    input.validator = async (value) => slowly(value.length % 2 ? 'Odd' : '');
    const savers = [...form.querySelectorAll('.saves')];
    for (const element of [button, ...savers]) {
      element.action = () => slowly();
      handleErrors(element);
    }
    progress.controller = button.controller;

    const moves = [
      (element) => (element.focus(), type(random.pick(WORDS).slice(0, 2))),
      () => press(random.pick(KEYS)),
      () => press(random.pick(KEYS)),
      (element) =>
        element.isConnected &&
        element.getBoundingClientRect().bottom < innerHeight &&
        click(element),
      () => clock.tickAsync(random.below(400)),
      (element) => (random.below(3) ? form.append(element) : element.remove()),
      ...Array(2).fill((element) => {
        const [name, values] = random.pick(
          Object.entries({ ...SETTINGS['*'], ...SETTINGS[element.localName] }),
        );
        if (element.hasAttribute(name)) element.removeAttribute(name);
        else element.setAttribute(name, random.pick(values));
      }),
    ];
    for (let step = 1; step <= 300; step++) {
      await random.pick(moves)(random.pick(elements));
      if (step % 10) continue;
      await settle();
      const at = `step ${step}`;
      if (button.isConnected)
        expect([button.state, parts(button, 'spinner')], at).to.eql(['ready', []]);
      expect([input.pending, local.loading, remote.loading, errors], at).to.eql([
        false,
        false,
        false,
        [],
      ]);
      for (const saver of savers.filter(({ isConnected }) => isConnected))
        expect([saver.state, parts(saver, 'spinner')], at).to.eql(['ready', []]);
      for (const search of [local, remote, savers[0]]) {
        expect(parts(search, 'dialog')[0].open, at).to.equal(
          search.isConnected && search.matches(':state(fullscreen)'),
        );
      }
      if (local.open && local.isConnected) {
        const hits = new SearchIndex(WORDS).search(local.value, { limit: local.limit });
        expect(parts(local, 'item').map(textOf), at).to.eql(hits.map(({ item }) => item));
      }
      if (remote.open && remote.isConnected) {
        for (const row of parts(remote, 'item'))
          expect(textOf(row), at).to.equal(textOf(new Text(`for ${remote.value}`)));
      }
    }
    await settle();
    input.validator = remote.source = button.action = undefined;
    for (const saver of savers) saver.action = undefined;
    for (const element of form.children) element.click();
    form.replaceChildren();
    await clock.tickAsync(0);
    listening.abort();
    expect([errors, clock.pending, document.querySelector(':modal')]).to.eql([[], 0, null]);
  });
}
