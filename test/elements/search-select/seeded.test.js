// Random steps on a select. What is posted has to be what is shown, and to have been asked for.
import { seeded } from '../../../bench/random.js';
import { clock, expect, parts, settle, textOf } from '../../support/page.js';
import { mountWith, paste, WAYS } from '../../support/select.js';
import { press, type } from '../../support/user.js';

/** Ids read as what may be typed. */
const ITEMS = [
  { id: '7', title: 'Lima' },
  { id: 'li', title: 'Linz' },
  { id: 'lima', title: 'Oslo' },
  { id: '8', title: 'A, B' },
  { id: '9', title: 'Rome', disabled: true },
];
const LATE = { id: 'new', title: 'Graz' };
const TEXTS = ['7', 'li', 'lima', 'oslo', 'a, b', 'new', 'rome', 'x'];
const SETTINGS = [
  'multiple',
  'creatable',
  'clearable',
  'select-on-tab',
  'keep-query',
  'ordered',
  'create-on-blur',
  'max-items="3"',
];

const plain = (text) => text.toLowerCase();

async function run(way, seed) {
  const random = seeded(seed);
  const attributes = SETTINGS.filter(() => random.below(2)).join(' ');
  const items = [...ITEMS];
  const { select, form, input, posted, chips } = await mountWith(way, items, attributes);
  const log = [attributes];
  /** The titles that the user has entered or picked, or the page has set. */
  const meant = new Set();
  const mean = (text) =>
    [text, ...text.split(/[,\n]/), ...(text.match(/a, b/) ?? [])].forEach((it) =>
      meant.add(plain(it.trim())),
    );
  const made = new Map();
  if (!random.below(3)) {
    select.createItem = async (title) => {
      await new Promise((resolve) => clock.setTimeout(resolve, random.pick([0, 50, 900])));
      if (title === 'x') throw new Error('No');
      made.set(`made ${title}`, title);
      return { id: `made ${title}`, title };
    };
  }
  const activeTitle = () => textOf(parts(select, 'active')[0]?.querySelector('[part~=title]'));
  const steps = {
    async type() {
      await type(random.pick(TEXTS) + random.pick(['', '', ',']));
    },
    async paste() {
      const text = random.sample(TEXTS, 2).join(random.pick([',', '\n']));
      mean(input.value + text);
      mean(text);
      await paste(input, text);
    },
    async pick() {
      await settle();
      await press(...random.sample(['ArrowDown', 'ArrowUp'], random.below(3)));
      await settle();
      mean(activeTitle());
      if (select.open) await press(random.pick(['Enter', 'Enter', 'Tab']));
    },
    async leave() {
      mean(activeTitle());
      await press(random.pick(['Tab', 'Escape']));
    },
    remove: () => press('Backspace', 'Backspace'),
    wait: () => clock.tickAsync(random.pick([50, 350])),
    setValue() {
      const { id, title } = random.pick(ITEMS.slice(0, 4));
      mean(title);
      select.value = id;
    },
    addItem() {
      if (items.includes(LATE)) return;
      items.push(LATE);
      if (select.items) select.items = [...items];
      else if (!select.source)
        (select.querySelector('select') ?? select).append(new Option(LATE.title, LATE.id));
    },
    reset: () => form.reset(),
  };
  input.addEventListener('input', () => mean(input.value), true);
  select.shadowRoot.addEventListener('input', () => mean(input.value), true);

  for (let i = 0; i < 30; i++) {
    const name = random.pick([...Object.keys(steps), 'type', 'type', 'pick', 'pick']);
    log.push(name);
    select.focus();
    await steps[name]();
    await clock.tickAsync(0);
    const choices = select.selectedItems.map((item) => ({
      id: `${item.id ?? item}`,
      title: item.title ?? item,
    }));
    const isAtRest = !select.open && !select.matches(':state(adding), :state(user-invalid)');
    const shown = select.multiple
      ? chips().slice(0, choices.length)
      : [input.value].filter(Boolean);
    expect(posted(), `${log}`).to.eql(choices.map(({ id }) => id));
    if (select.multiple || isAtRest)
      expect(shown, `${log}`).to.eql(choices.map(({ title }) => title));
    for (const { id, title } of choices) {
      const owner = ITEMS.find((item) => item.id === id);
      // A server's value has no title until its item has come, and an id that has not come cannot be known.
      const isUnknown = way.endsWith('server') && title === id;
      if (!isUnknown) expect(owner?.title ?? made.get(id) ?? title, `${log}`).to.equal(title);
      if (!isUnknown) expect([...meant], `${log}`).to.include(plain(title));
      if (!isUnknown) expect(id).not.to.equal('9');
    }
  }
}

describe('a select posts what it shows, and only what was chosen', () => {
  WAYS.forEach((way, i) => {
    for (const seed of [1, 2].map((it) => it * 10 + i)) {
      it(`${way}, with seed ${seed}`, () => run(way, seed)).timeout(60_000);
    }
  });
});
