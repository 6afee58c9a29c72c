// A Vue app that edits three records in any order, against a server that is slow, fails, and answers out of order.
import axios from 'axios';
import * as z from 'zod';
import { seeded } from '../../../bench/random.js';
import '../../../src/index.ts';
import { append, statusOf } from '../../support/async-form.js';
import { clearOverlays, shownToasts } from '../../support/overlays.js';
import { clock, expect, part, textOf, until } from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { click } from '../../support/user.js';
import { mountVue } from '../../support/vue.js';

const IDS = ['A', 'B', 'C'];
const STEPS = 50;
const TEMPLATE = `
  <async-form v-if="isShown" autosave :record="id" :schema="schema" :action="save">
    <form>
      <debounced-input v-model="model.name" name="name" label="Name" />
      <input v-model="model.note" name="note" />
      <p v-for="(row, i) in model.rows" :key="i"><input v-model="row.text" :name="'rows[' + i + '].text'" /></p>
      <button id="add" type="button" @click="model.rows.push({ text: model.name })">Add</button>
      <button id="drop" type="button" @click="model.rows.shift()">Drop</button>
    </form>
  </async-form>`;
const schema = z.object({
  name: z.string(),
  note: z.string().regex(/[^!]$/, 'No shouting'),
  rows: z.array(z.object({ text: z.string() })).default([]),
});

const copy = (data) => JSON.parse(JSON.stringify(data));
/** Each text of a record starts with its id. */
const ownersOf = ({ name, note, rows }) => [
  ...new Set([name, note, ...rows.map((it) => it.text)].map((it) => it[0])),
];

async function run(seed) {
  const random = seeded(seed);
  const stored = Object.fromEntries(
    IDS.map((id) => [id, { name: id, note: id, rows: [{ text: id }] }]),
  );
  const requests = [];
  /** What each record was last edited to, and whether a failure has been told since. */
  const edits = {};
  let sends = 0;

  function save({ record, values, signal }) {
    const server = endpoint();
    const response = axios.put(server.url, values, { signal });
    sends++;
    requests.push({ record, server, response: response.catch(() => {}) });
    return response;
  }
  const { state, root } = await mountVue(TEMPLATE, {
    isShown: true,
    id: 'A',
    model: copy(stored.A),
    schema,
    save,
  });
  const form = () => root.querySelector('async-form');
  const onError = ({ detail }) => edits[detail.record] && (edits[detail.record].isTold = true);
  document.addEventListener('action-error', onError);
  const quiet = (event) => event.preventDefault();
  document.addEventListener('action-error', quiet);

  async function answer(mayFail) {
    const [{ record, server, response }] = requests.splice(random.below(requests.length), 1);
    const status = mayFail ? random.pick([200, 200, 200, 503, 422]) : 200;
    await server.received(1);
    const body = JSON.parse((await server.requests())[0].body);
    expect(ownersOf(body)).to.eql([record]);
    if (status === 200) stored[record] = body;
    await server.answer(0, { status, body: status === 422 ? { errors: { name: 'No' } } : {} });
    await response;
    // A failure's body takes a moment to read.
    await until(
      () =>
        form()?.state !== 'loading' ||
        requests.length ||
        status === 200 ||
        edits[record].isTold ||
        form().record !== record,
    );
  }

  async function edit(act) {
    const before = JSON.stringify(state.model);
    await act();
    await clock.tickAsync(0);
    if (JSON.stringify(state.model) !== before) edits[state.id] = { model: copy(state.model) };
  }

  async function open(id) {
    const load = () => (state.model = copy(stored[id]));
    const order = state.isShown
      ? random.pick(['together', 'record first', 'told early'])
      : 'together';
    if (order === 'record first') {
      state.id = id;
      await clock.tickAsync(random.pick([0, 1500]));
      // The old record's data is still on show.
      if (random.below(2)) await append(root.querySelector('[name=note]'), 'x');
      await clock.tickAsync(random.pick([0, 1500]));
    }
    load();
    if (order === 'told early') {
      // That drops edits that cannot be sent, of which the status has told.
      if (statusOf(form()).startsWith('Not saved')) delete edits[state.id];
      form().markSaved();
    }
    Object.assign(state, { id, isShown: true });
    await clock.tickAsync(0);
    form().markSaved();
    await clock.tickAsync(0);
  }

  const trail = ['A'];
  const others = () => IDS.filter((id) => id !== state.id);
  const steps = [
    () => edit(() => append(root.querySelector('[name=name]'), 'n')),
    () => edit(() => append(root.querySelector('[name=note]'), random.pick(['o', 'o', 'o', '!']))),
    () => edit(() => click(root.querySelector(random.pick(['#add', '#drop'])))),
    () => clock.tickAsync(random.pick([300, 1000])),
    () => requests.length && answer(true),
    () => open(trail[trail.push(random.pick(others())) - 1]),
    () => trail.length > 1 && trail.pop() && open(trail.at(-1)),
    async () => {
      state.isShown = false;
      await clock.tickAsync(0);
      await open(random.below(2) ? state.id : trail[trail.push(random.pick(others())) - 1]);
    },
  ];
  form().markSaved();
  await clock.tickAsync(0);
  for (const id of ['B', 'C', 'A']) await open(id);
  // Only a keystroke into data that was about to be replaced may have been typed so far.
  expect(sends).to.equal(0);
  for (let i = 0; i < STEPS; i++) await random.pick(steps)();

  state.isShown = false;
  await clock.tickAsync(0);
  for (; requests.length; await clock.tickAsync(0)) await answer(false);
  for (const [id, { model, isTold }] of Object.entries(edits)) {
    if (JSON.stringify(stored[id]) === JSON.stringify(model)) continue;
    expect(isTold, `${id} has lost ${JSON.stringify(model)} unseen`).to.equal(true);
    await until(() =>
      shownToasts().some((it) => textOf(part(it, 'message')).startsWith('Not saved')),
    );
  }
  document.removeEventListener('action-error', onError);
  document.removeEventListener('action-error', quiet);
  return sends;
}

afterEach(clearOverlays);

for (const seed of [1, 2, 3]) {
  it(`gives each edit to its own record, or tells of its failure, with seed ${seed}`, async () => {
    expect(await run(seed)).to.be.above(2);
  });
}
