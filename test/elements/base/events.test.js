import '../../../src/index.ts';
import { handleErrors, never } from '../../support/actions.js';
import { fileOf, pick } from '../../support/files.js';
import { clock, expect, mount, record, settle } from '../../support/page.js';
import { click, hold, press, release } from '../../support/user.js';

const error = new Error('no');
const file = fileOf('a.txt');
const fail = () => Promise.reject(error);
const keys =
  (...names) =>
  (element) => (element.focus(), press(...names));
const longPress = async (element) => {
  await hold(element);
  await clock.tick(500);
  await release();
};

const BUTTON = [
  ['long-press', null, {}, longPress],
  ['disabled-press', { reason: 'No' }, { disabled: true, disabledReason: 'No' }, click],
];

const saving = (act, properties) => [
  ['state-change', { state: 'loading', previous: 'ready' }, { ...properties, action: never }, act],
  ['action-success', { result: 7 }, { ...properties, action: () => 7 }, act],
  ['action-error', { error }, { ...properties, action: fail }, act],
];
const pickFirst = keys('ArrowDown', 'Enter');

// Each event, with its detail, and the properties and the act that cause it.
const EVENTS = {
  'async-button': [
    ...BUTTON,
    ['state-change', { state: 'loading', previous: 'ready' }, { action: never }, click],
    ['action-success', { result: 7 }, { action: () => 7 }, click],
    ['action-error', { error }, { action: fail }, click],
    ['action-abort', null, { action: never }, (it) => (it.run(), it.abort())],
  ],
  'debounced-button': BUTTON,
  'async-switch': saving(keys(' ')),
  'async-checkbox': saving(keys(' ')),
  'async-choice': saving(keys(' '), { innerHTML: '<option>a</option>' }),
  'async-progress': [],
  'async-fieldset': [],
  'async-dialog': [['open-change', { open: true }, {}, (it) => void it.show()]],
  'async-upload': [
    ['action-success', { result: '7', file }, { action: () => 7 }, (it) => pick(it, file)],
    ['action-error', { error, file }, { action: fail }, (it) => pick(it, file)],
  ],
  'async-form': saving((it) => it.form.requestSubmit(), { innerHTML: '<form></form>' }),
  'debounced-slider': [
    ...saving(keys('ArrowUp')),
    ['debounced-change', { value: '51' }, {}, keys('ArrowUp')],
  ],
  'search-select': [
    ...saving(pickFirst, { items: ['Ab'] }),
    ['open-change', { open: true }, {}, keys('a')],
    ['item-select', { item: 'Ab' }, { items: ['Ab'] }, pickFirst],
    ['search-error', { error }, { source: fail }, keys('ArrowDown')],
  ],
  'debounced-input': [
    ['debounced-change', { value: 'a' }, {}, keys('a')],
    ['input-submit', { value: 'a' }, {}, keys('a', 'Enter')],
    ['validator-error', { error }, { validator: fail }, keys('a')],
  ],
  'search-anchor': [
    ['open-change', { open: true }, {}, keys('a')],
    ['item-select', { item: 'Ab' }, { items: ['Ab'] }, keys('a', 'ArrowDown', 'Enter')],
    ['search-submit', { query: 'a' }, {}, keys('a', 'Enter')],
    ['search-error', { error }, { source: fail }, keys('a')],
  ],
};

async function inShadowRoot(tag, properties) {
  const { element: host, root } = await mount('<div></div>');
  const element = Object.assign(document.createElement(tag), properties);
  host.attachShadow({ mode: 'open' }).append(element);
  await clock.tick(0);
  return { element, root };
}

for (const [tag, events] of Object.entries(EVENTS)) {
  describe(`<${tag}> inside a shadow root`, () => {
    for (const [name, detail, properties, act] of events) {
      it(`sends ${name} out once, with its detail`, async () => {
        const { element, root } = await inShadowRoot(tag, properties);
        const details = [];
        root.addEventListener(name, (event) => details.push(event.detail));
        handleErrors(element);
        await act(element);
        await settle();
        expect(details).to.eql([detail]);
      });
    }

    if (tag !== 'debounced-input' && tag !== 'search-anchor') return;

    it('sends input and change out, for typing and for clear()', async () => {
      const { element, root } = await inShadowRoot(tag);
      const seen = record(root, 'input', 'change');
      await keys('a', 'Enter')(element);
      element.clear();
      expect([seen, element.value]).to.eql([['input', 'change', 'input', 'change'], '']);
    });
  });
}
