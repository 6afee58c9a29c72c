import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { seeded } from '../../bench/random.js';
import { eventually } from '../support/eventually.js';

const titlesIn = (page) =>
  page.$$eval('[name$=title]', (all) =>
    all
      .map(({ value }) => value)
      .filter(Boolean)
      .sort(),
  );

/** Random typing in `swap` mode, while saves are delayed, dropped, left hanging and turned away. */
export function describeFlakyNetwork(site, visit) {
  /** Calls `type` between and during saves, and `check` whenever the form says Saved. */
  async function run(random, { type, check, firstFate }) {
    const held = [];
    const met = new Set();
    const state = () => site.page.$eval('async-form', (it) => it.state);
    const fates = {
      lands: (request) => request.pass(),
      landsLate: async (request) => {
        const answer = await request.forward();
        await type();
        answer();
      },
      isDropped: ({ drop }) => drop(),
      losesAnswer: (request) => request.forward().then(request.drop),
      hangs: () => site.tick(30_000),
      isLimited: ({ answer }) => answer(429, { 'retry-after': '2' }),
      findsBusy: ({ answer }) => answer(503, { 'content-type': 'text/html' }, '<h1>Busy</h1>'),
    };
    site.front.intercept = (request) => request.method === 'POST' && held.push(request);
    async function step(fate) {
      await type();
      await site.tick(random.pick([500, 1000, 4000, 8000]));
      await meet(fate, type);
    }
    async function meet(fate, meanwhile) {
      await eventually(async () => held.length > 0 || (await state()) !== 'loading');
      if (!held.length) return;
      assert.equal(held.length, 1, 'two saves at once');
      assert.notEqual(await site.status(), 'Saved');
      const request = held.pop();
      if (fate !== 'lands' || random.below(2)) await meanwhile?.();
      met.add(fate);
      await fates[fate](request);
      await eventually(async () => held.length > 0 || (await state()) !== 'loading');
      if ((await site.status()) === 'Saved') await check();
    }
    const names = Object.keys(fates);
    while (firstFate && !met.size) await step(firstFate);
    for (let steps = 0; steps < 14 || met.size < names.length; steps++) {
      await step(random.pick([...names, 'lands', ...names.filter((it) => !met.has(it))]));
    }
    for (let round = 0; round < 12 && (await site.status()) !== 'Saved'; round++) {
      if (!held.length) await site.tick(10_000);
      await meet('lands');
    }
    assert.equal(await site.status(), 'Saved');
    await check();
  }

  describe('on a poor network, autosave with swap', () => {
    for (const [seed, path] of [
      [1, 'books'],
      [2, 'books'],
      [3, 'shelf'],
    ]) {
      it(`loses no key and makes no row twice, with seed ${seed}`, async () => {
        const random = seeded(seed);
        const page = await visit(`/authors/1/${path}/`, 'autosave swap', 'Ada');
        /** Each row starts with a number of its own. */
        const typed = [];
        let current;
        async function type() {
          const [next, fields] = [random.below(typed.length + 3), await page.$$('[name$=title]')];
          const values = await Promise.all(fields.map((it) => it.evaluate(({ value }) => value)));
          const target = next < typed.length ? values.indexOf(typed[next]) : values.lastIndexOf('');
          // Otherwise the keys go wherever the caret has been left.
          if (target >= 0 && next <= typed.length) {
            await fields[target].focus();
            await page.keyboard.press('End');
            current = next;
          } else if (current === undefined) return;
          const keys = typed[current] ? random.pick([...'abc']) : `${current}:`;
          typed[current] = (typed[current] ?? '') + keys;
          await page.keyboard.type(keys);
          assert.deepEqual(await titlesIn(page), typed.toSorted());
        }
        async function check() {
          const stored = await site.server.sql('select title from library_book');
          assert.deepEqual(stored.flat().sort(), typed.toSorted());
        }
        await run(random, { type, check });
        assert.ok(typed.length > 1, 'rows were added');
      });
    }

    for (const [seed, firstFate] of [
      [4, 'losesAnswer'],
      [5, 'isDropped'],
    ]) {
      it(`stores a file once, and the last valid text, with seed ${seed}`, async () => {
        const random = seeded(seed);
        const page = await visit('/authors/1/', 'autosave swap', 'Ada');
        let bio = '';
        await page.focus('#id_bio');
        await (await page.$('#id_notes')).uploadFile('LICENSE');
        async function type() {
          const keys = random.pick(['a', 'b', ' c']);
          bio += keys;
          await page.keyboard.type(keys);
          assert.equal(await site.valueOf('#id_bio'), bio);
        }
        async function check() {
          const stored = await site.server.sql('select bio, notes from library_author');
          assert.deepEqual(
            [stored, site.server.uploads()],
            [[[bio.trim(), 'LICENSE']], ['LICENSE']],
          );
        }
        await run(random, { type, check, firstFate });
      });
    }
  });
}
