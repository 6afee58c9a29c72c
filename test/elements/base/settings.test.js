import '../../../src/index.ts';
import { clock, expect, mount, record, takeWarnings } from '../../support/page.js';

// Each attribute, with its default, and with a value that is not the default.
const COMMON = { platform: ['', 'fluent'], name: ['', 'q'], disabled: [false, true] };
const BUTTON = {
  ...COMMON,
  variant: ['filled', 'tonal'],
  tone: ['neutral', 'danger'],
  size: ['medium', 'large'],
  type: ['button', 'reset'],
  value: ['', 'v'],
  'disabled-reason': ['', 'No'],
  'needs-valid-form': [false, true],
  confirm: ['', 'Sure?'],
};
const FIELD = {
  ...COMMON,
  label: ['', 'Name'],
  placeholder: ['', 'Text'],
  required: [false, true],
  readonly: [false, true],
  delay: [300, 50],
  timeout: [30_000, 50],
};
const SPINNER = { 'spinner-delay': [200, 50], 'spinner-min': [500, 50] };
const SAVING = {
  ...COMMON,
  ...SPINNER,
  label: ['', 'Name'],
  hint: ['', 'Help'],
  error: ['', 'No'],
  required: [false, true],
  timeout: [0, 50],
};
const SETTINGS = {
  'async-switch': { ...SAVING, value: ['on', 'v'] },
  'async-checkbox': { ...SAVING, value: ['on', 'v'], indeterminate: [false, true] },
  'async-choice': { ...SAVING, variant: ['radio', 'segmented'] },
  'async-progress': {
    ...SPINNER,
    platform: COMMON.platform,
    label: ['', 'Upload'],
    variant: ['bar', 'ring'],
  },
  'async-form': {
    platform: COMMON.platform,
    timeout: [0, 50],
    autosave: [false, true],
    delay: [1000, 50],
    'max-wait': [10_000, 50],
    'warn-unsaved': [false, true],
    swap: [undefined, 'main'],
    navigate: [false, true],
    live: [false, true],
    draft: ['', 'post'],
    'error-selector': ['', '.error'],
    credentials: ['same-origin', 'include'],
  },
  'async-fieldset': {
    label: ['', 'Name'],
    hint: ['', 'Help'],
    error: ['', 'No'],
    disabled: [false, true],
  },
  'async-dialog': { label: ['', 'Edit'], open: [false, true], swap: [undefined, 'main'] },
  'async-upload': {
    ...COMMON,
    accept: ['', '.txt'],
    multiple: [false, true],
    'max-size': [undefined, 50],
    'max-files': [undefined, 3],
    url: ['', '/files'],
    timeout: [0, 50],
  },
  'debounced-slider': {
    ...SAVING,
    min: ['', '1'],
    max: ['', '9'],
    step: ['', '2'],
    delay: [300, 50],
    'max-wait': [undefined, 50],
  },
  'search-select': {
    ...SAVING,
    placeholder: ['', 'Text'],
    multiple: [false, true],
    clearable: [false, true],
    creatable: [false, true],
    'create-on-blur': [false, true],
    'select-on-tab': [false, true],
    'select-all': [false, true],
    'keep-query': [false, true],
    'max-chips': [undefined, 3],
    ordered: [false, true],
    readonly: [false, true],
    'max-items': [undefined, 3],
    'items-path': ['', 'a.b'],
    'total-path': ['', 'a.b'],
    'value-field': ['id', 'a.b'],
    'title-field': ['title', 'a.b'],
    'subtitle-field': ['subtitle', 'a.b'],
    'category-field': ['category', 'a.b'],
    'popularity-field': ['', 'a.b'],
    'search-fields': ['', 'title:2 body'],
    delay: [300, 50],
    'min-length': [0, 3],
    limit: [20, 5],
    view: ['auto', 'inline'],
  },
  'async-button': {
    ...BUTTON,
    loading: [false, true],
    'loading-label': ['', 'Saving'],
    abortable: [false, true],
    morph: [false, true],
    timeout: [0, 50],
    'abort-delay': [250, 50],
    'success-duration': [1000, 50],
    'error-duration': [1000, 50],
    'aborted-duration': [1000, 50],
    ...SPINNER,
  },
  'debounced-button': {
    ...BUTTON,
    delay: [300, 50],
    edge: ['leading', 'both'],
    'max-wait': [undefined, 50],
  },
  'debounced-input': {
    ...FIELD,
    leading: [false, true],
    'no-trailing': [false, true],
    'max-wait': [undefined, 50],
    hint: ['', 'Help'],
    type: ['text', 'email'],
    multiline: [false, true],
    rows: [3, 5],
    'max-rows': [undefined, 8],
    clearable: [false, true],
  },
  'search-anchor': {
    ...FIELD,
    'items-path': ['', 'a.b'],
    'title-field': ['title', 'a.b'],
    'subtitle-field': ['subtitle', 'a.b'],
    'category-field': ['category', 'a.b'],
    'value-field': ['', 'a.b'],
    'min-length': [1, 3],
    'search-fields': ['', 'title:2 body'],
    'popularity-field': ['', 'a.b'],
    'snippet-field': ['', 'a.b'],
    'total-path': ['', 'a.b'],
    grouped: [false, true],
    paged: [false, true],
    'auto-activate': [false, true],
    'suggestion-limit': [undefined, 5],
    limit: [20, 5],
    view: ['auto', 'inline'],
    mode: ['suggestions', 'results'],
    floating: [false, true],
    'hide-on-scroll': [false, true],
    heading: ['', 'Inbox'],
    shortcut: ['', 'mod+k'],
    'history-key': ['', 'k'],
    'history-limit': [10, 5],
  },
};
const CHOICES = ['variant', 'size', 'type', 'edge', 'view', 'mode', 'shortcut', 'credentials'];

const propertyOf = (attribute) => attribute.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

for (const [tag, table] of Object.entries(SETTINGS)) {
  const settings = Object.entries(table);
  const column = (i) =>
    Object.fromEntries(settings.map(([name, values]) => [propertyOf(name), values[i]]));
  const [defaults, others] = [column(0), column(1)];
  const read = (element) =>
    Object.fromEntries(Object.keys(defaults).map((name) => [name, element[name]]));

  describe(`<${tag}> settings`, () => {
    it('start at their defaults, and follow kebab-case attributes after connection', async () => {
      const { element } = await mount(`<${tag}></${tag}>`);
      expect(read(element)).to.eql(defaults);
      for (const [name, [, value]] of settings) element.setAttribute(name, value);
      await clock.tick(0);
      expect(read(element)).to.eql(others);
    });

    it('may all be set before the upgrade, and fire no input or change', async () => {
      const { root } = await mount('');
      const events = record(root, 'input', 'change');
      const element = document.implementation.createHTMLDocument().createElement(tag);
      root.append(Object.assign(element, others));
      await clock.tick(0);
      const shadowed = Object.keys(others).filter((name) => Object.hasOwn(element, name));
      expect([read(element), shadowed, events]).to.eql([others, [], []]);
    });

    it('fall back for nonsense, each with a warning that names element, attribute and value', async () => {
      const { element } = await mount(`<${tag}></${tag}>`);
      for (const [name, [initial, value]] of settings) {
        if (typeof value !== 'number' && !CHOICES.includes(name)) continue;
        for (const nonsense of ['-1', 'no such thing']) {
          for (const text of [value, nonsense]) element.setAttribute(name, text);
          await clock.tick(0);
          const warnings = takeWarnings().map((warning) => warning.split(' is not valid')[0]);
          expect([element[propertyOf(name)], warnings]).to.eql([
            initial,
            [`<${tag}> ${name}="${nonsense}"`],
          ]);
        }
      }
    });
  });
}
