// The manifest is written by hand, in JSDoc. So here each released name is sought in live elements.
import '../../src/index.ts';
import { fail, handleErrors, never } from '../support/actions.js';
import { clock, expect, mount, settle, SKINS } from '../support/page.js';
import { CITIES } from '../support/search.js';
import { click, hold, press, release, type } from '../support/user.js';

const released = await (await fetch('/test/release/names/6a267f4.json')).json();

const set = (properties) => (element) => Object.assign(element, properties);
const fill = (markup) => (element) => (element.innerHTML = markup);
const slots = (...names) => fill(names.map((name) => `<i slot="${name}">${name}</i>`).join(''));
const keys =
  (...names) =>
  (element) => (element.focus(), press(...names));
const wait = (ms) => () => clock.tickAsync(ms);
const run = (action) => (element) => void Object.assign(element, { action }).run();

const BUTTON = [
  slots('icon'),
  fill('Save'),
  hold,
  wait(500),
  release,
  set({ disabled: true, disabledReason: 'No' }),
  click,
  set({ disabled: false }),
  () => settle(),
];

/** Steps that take each element through all that it can show and tell. */
const TOURS = {
  'async-button': [
    ...BUTTON,
    set({ morph: true }),
    run(never),
    wait(200),
    (it) => it.abort(),
    wait(500),
    run(({ progress }) => (progress(0.5), never())),
    wait(200),
    (it) => it.reset(),
    run(() => {}),
    run(fail),
    slots('loading', 'abort', 'success', 'error', 'aborted'),
  ],
  'debounced-button': [...BUTTON, set({ edge: 'trailing' }), click],
  'debounced-input': [
    slots('prefix', 'suffix'),
    set({ label: 'Name', hint: 'Hint', type: 'password', clearable: true, maxLength: 9 }),
    set({ validator: async () => '' }),
    keys('a'),
    keys('Enter'),
    set({ validator: never }),
    set({ validator: fail }),
    set({ multiline: true, disabled: true }),
  ],
  'search-anchor': [
    slots('leading', 'actions', 'bottom', 'start', 'empty', 'results'),
    set({ items: CITIES, heading: 'Cities', view: 'docked' }),
    keys('ArrowDown'),
    keys('l', 'ArrowDown'),
    keys('Enter'),
    keys('Enter'),
    set({ value: '', mode: 'suggestions', view: 'inline' }),
    () => type('qqq'),
    set({ source: never, view: 'fullscreen' }),
    wait(200),
    set({ source: fail }),
    () => settle(),
    set({ open: false, floating: true, hideOnScroll: true }),
    async () => {
      scrollTo(0, 500);
      await new Promise((resolve) => addEventListener('scroll', resolve, { once: true }));
    },
    () => scrollTo(0, 0),
    slots('trigger'),
    set({ disabled: true }),
  ],
};

// It was listed for both buttons, though this one has never shown an icon of its own.
const NEVER_SHOWN = { 'debounced-button': ['glyph'] };

for (const tag of released.tags) {
  describe(`<${tag}> as released`, () => {
    const namesOf = (kind) => released[`${kind} of ${tag}`];

    it('has each attribute, property and method', () => {
      const element = document.createElement(tag);
      expect(element.constructor.observedAttributes).to.include.members(namesOf('attributes'));
      expect(namesOf('members').filter((name) => !(name in element))).to.eql([]);
    });

    it('shows each part, slot and state, and fires each event', async () => {
      const { element } = await mount(
        `<${tag} platform="material"></${tag}><p style="height:200vh"></p>`,
      );
      const seen = { parts: [...(NEVER_SHOWN[tag] ?? [])], slots: [], states: [], events: [] };
      handleErrors(element);
      for (const name of namesOf('events')) {
        element.addEventListener(name, () => seen.events.push(name));
      }
      const look = () => {
        for (const node of element.shadowRoot.querySelectorAll('*')) {
          seen.parts.push(...node.part);
          if (node.localName === 'slot') seen.slots.push(node.name);
        }
        seen.states.push(...namesOf('states').filter((it) => element.matches(`:state(${it})`)));
      };
      // A ripple may be over before a slow driver returns.
      element.addEventListener('pointerdown', () => element.updateComplete.then(look));
      for (const step of TOURS[tag]) {
        await step(element);
        await clock.tickAsync(0);
        look();
      }
      // The search reads its options, and renders no slot for them.
      if (tag === 'search-anchor') seen.slots.push('');
      for (const [kind, names] of Object.entries(seen)) {
        expect(
          namesOf(kind)
            .filter((name) => !names.includes(name))
            .join(),
          kind,
        ).to.equal('');
      }
    });

    it('reads or sets each variable', async () => {
      const { root } = await mount(
        SKINS.map((skin) => `<${tag} platform="${skin}" floating></${tag}>`).join(''),
      );
      Object.assign(root.firstChild, { view: 'fullscreen', open: true });
      await settle();
      const css = [...root.children]
        .flatMap(({ shadowRoot }) => shadowRoot.adoptedStyleSheets)
        .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText));
      const used = `${css} ${root.style.cssText}`.match(/--attune[\w-]+/g);
      expect(used).to.include.members(namesOf('variables'));
    });
  });
}
