// Random edits and presses, against a real server that delays, drops connections and refuses.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { seeded } from '../../bench/random.js';
import { FAKE_CLOCK, html, scripts, tick, useApp } from '../support/app-server.js';

const app = useApp();
const PAGE = html(
  scripts('/dist/attune.js') + FAKE_CLOCK,
  `<async-form autosave><form method="post" action="/save">
    <debounced-input label="Name"><input name="name" value="a" required></debounced-input>
    <async-switch name="on">Email me</async-switch>
    <async-button><button name="press">Save</button></async-button>
  </form></async-form>
  <script>
    // Each submit gets a number of its own, by which the server knows a repeat.
    let submits = 0;
    addEventListener('submit', ({ submitter }) => (submitter.value = ++submits), true);
    addEventListener('action-error', (event) => event.preventDefault());
    const send = fetch;
    var sent = 0, ended = 0;
    fetch = (...request) => (sent++, send(...request).finally(() => ended++));
  </script>`,
);

const look = (page) =>
  page.$eval('async-form', (it) => ({
    data: `${new URLSearchParams(new FormData(it.form))}`,
    isSaved: it.matches(':state(saved)'),
    sent: window.sent,
  }));

for (const seed of [1]) {
  it(`with seed ${seed}, no edit is lost, Saved is true, and no press is sent twice`, async () => {
    const random = seeded(seed);
    const page = await app.open(PAGE);
    let stored = 'name=a';
    let answered = 0;
    const store = ({ body }) => (stored = body.replace(/&press=\d+/, ''));
    const succeed = (request) => store(request) && request.answer(204);
    const fates = [
      succeed,
      succeed,
      ({ drop }) => drop(),
      (request) => store(request) && request.drop(),
      ({ answer }) => answer(429, '', { 'retry-after': '2' }),
      ({ answer }) => answer(503, '<h1>Busy</h1>'),
    ];
    const answerWith = async (fate) => {
      if ((await look(page)).sent === answered) return;
      fate(await app.request(++answered));
      await page.waitForFunction((count) => window.ended === count, {}, answered);
      await tick(page, 0);
    };
    const type = async (key) => {
      await page.focus('input');
      await page.keyboard.press('End');
      await page.keyboard.press(key);
    };
    const moves = [
      () => type(random.pick(['a', 'b', 'Backspace', 'Backspace'])),
      () => page.click('async-switch >>> input'),
      () => type(random.pick(['Enter', 'c'])),
      ...Array(2).fill(() => tick(page, random.below(2500))),
      ...Array(2).fill(() => answerWith(random.pick(fates))),
    ];
    for (let step = 1; step <= 120; step++) {
      await random.pick(moves)();
      const { data, isSaved, sent } = await look(page);
      assert.ok(sent - answered <= 1, `step ${step}: two requests at once`);
      if (isSaved) assert.equal(stored, data, `step ${step}`);
    }
    await type('z');
    // In steps that no save times out in.
    for (let round = 0; round < 8; round++) {
      await tick(page, 10_000);
      await answerWith(succeed);
    }
    const { data, isSaved } = await look(page);
    const presses = app.requests.flatMap(({ body }) => body.match(/press=\d+/) ?? []);
    assert.deepEqual([stored, isSaved, presses], [data, true, [...new Set(presses)]]);
    assert.ok(presses.length && answered > presses.length, 'both kinds of save were tried');
  });
}
