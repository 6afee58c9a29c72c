import assert from 'node:assert/strict';
import { it } from 'node:test';
import { KnownItems } from '../../../src/elements/search-select/known-items.ts';
import { createdChoice, SelectModel } from '../../../src/elements/search-select/select-model.ts';
import { TextEntry } from '../../../src/elements/search-select/text-entry.ts';

const [LIMA, OSLO, ROME, PARIS, OTHER_PARIS] = [
  { id: '1', title: 'Lima' },
  { id: '2', title: 'Oslo' },
  { id: '3', title: 'Rome', disabled: true },
  { id: '4', title: 'Paris' },
  { id: '5', title: 'Paris' },
];
const choiceOf = (item) => ({ item, value: item.id, title: item.title });

/** A select whose `items` a server may replace. As in a page, a value keeps its option. */
function select({ isMultiple = false, maxItems, options = [] } = {}) {
  const it = { items: [LIMA, OSLO, ROME, PARIS, OTHER_PARIS], edits: [] };
  const held = new Map(options.map((option) => [option.value, option]));
  const store = {
    options,
    choices: [],
    get chosen() {
      return store.choices.map(
        ({ value }) => held.get(value) ?? held.set(value, { value }).get(value),
      );
    },
    write: (choices) => (store.choices = choices),
    reset: () => store.write([]),
  };
  const lookup = {
    choiceOf,
    hasData: true,
    isComplete: true,
    get known() {
      return new KnownItems(it.items, it.items, {
        valueOf: ({ id }) => id,
        titleOf: ({ title }) => title,
      });
    },
    isDisabled: (item) => !!item.disabled,
  };
  it.model = new SelectModel(store, lookup, {
    isMultiple: () => isMultiple,
    maxItems: () => maxItems,
    onEdit: ({ kind, choices, isChange }) =>
      it.edits.push(`${kind} ${choices.map(({ title }) => title)} ${isChange}`),
  });
  it.refusals = [];
  it.entry = new TextEntry(it.model, {
    source: lookup,
    isMultiple: () => isMultiple,
    isCreatable: () => true,
    creator: () => it.createItem,
    timeout: () => 0,
    onChange() {},
    onRefusal: ({ texts, message }) => it.refusals.push(message ?? texts),
  });
  return it;
}

it('a pick replaces the choice, and to pick it again is no change', () => {
  const { model, edits } = select();
  for (const item of [LIMA, OSLO, OSLO]) model.add([choiceOf(item)]);
  assert.deepEqual(
    [model.values, edits],
    [['2'], ['added Lima true', 'added Oslo true', 'added Oslo false']],
  );
});

it('with multiple, picks add up to the limit, and go one by one or all at once', () => {
  const { model, edits } = select({ isMultiple: true, maxItems: 3 });
  model.add([choiceOf(LIMA), choiceOf(OSLO)]);
  model.add([createdChoice('Bern')]);
  assert.deepEqual([model.values, model.isFull], [['1', '2', 'Bern'], true]);
  model.remove([choiceOf(OSLO)]);
  assert.deepEqual([model.values, model.isFull], [['1', 'Bern'], false]);
  model.clear();
  assert.deepEqual([model.values, edits.at(-1)], [[], 'removed Lima,Bern true']);
});

it('a text chooses only the one enabled item that has that title', () => {
  const { model, edits } = select();
  for (const text of ['Paris', 'Rome', 'Li', 'lima', 'LIMA']) model.addTitled(text);
  assert.deepEqual(edits, ['added Lima true']);
});

it('a list adds each text once, and gives back what is barred or has no room', () => {
  const { model, entry, refusals } = select({ isMultiple: true, maxItems: 3 });
  model.add([choiceOf(LIMA)]);
  entry.addList('lima, oslo\nRome,,Paris、4，Bern\tOslo,Graz');
  assert.deepEqual(
    [model.values, refusals],
    [['1', '2', 'Bern'], [['Rome', 'Paris', '4', 'Graz']]],
  );
});

it('a list is not split within a title', () => {
  const it = select({ isMultiple: true });
  it.items = [{ id: '9', title: 'Smith, Jones, Lee' }];
  it.entry.addList('Smith, Smith, Jones, Lee,Jones');
  assert.deepEqual(it.model.values, ['Smith', '9', 'Jones']);
});

it('texts that are being created take up room, and are created once', async () => {
  const it = select({ isMultiple: true, maxItems: 2 });
  const asked = [];
  it.createItem = async (title) => {
    asked.push(title);
    if (title === 'b') throw new Error('No b');
    return { id: '7', title };
  };
  await Promise.all([it.entry.addList('a,b'), it.entry.addList('A,c')]);
  assert.deepEqual(
    [asked, it.model.values, it.refusals, it.entry.pending],
    [['a', 'b'], ['7'], [['c'], 'No b'], []],
  );
});

it('a value from code is no edit, and keeps its title when the list moves on', () => {
  const it = select();
  it.model.setValues(['1', '']);
  it.model.rememberItems();
  it.items = [OSLO];
  assert.deepEqual([it.model.values, it.model.choices[0].title, it.edits], [['1'], 'Lima', []]);
  it.model.add([choiceOf(OSLO)]);
  it.model.setValues(['1']);
  assert.equal(it.model.choices[0].title, 'Lima');
});

it('a reset brings back the default', () => {
  const { model } = select();
  model.defaultValue = '2';
  model.add([choiceOf(LIMA)]);
  assert.equal(model.isDirty, true);
  model.reset();
  assert.deepEqual([model.values, model.isDirty], [['2'], false]);
});

it('clearing returns to a placeholder option, which is no choice', () => {
  const { model } = select({ options: [{ value: '' }] });
  model.add([choiceOf(LIMA)]);
  model.clear();
  assert.deepEqual([model.values, model.choices], [[''], []]);
});
