import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually } from '../support/eventually.js';
import { seenTexts } from '../support/seen-text.js';

/** By their fields' names. Those of a date's parts and of a colour stay beside their controls. */
const HELP = {
  title: 'As on the poster.',
  summary: 'A sentence or two.',
  kind: 'Pick one.',
  host: 'Who opens it.',
  readers: 'At least one.',
  public: 'Listed on the site.',
  poster: 'A PDF.',
};
const LABELS =
  'title contact website seats summary day doors announced kind host guests readers public catered poster code phone keyword room';
const BESIDE = ['Closes', 'When booking ends.', 'Founded', 'Colour'];

/** `enhance`, on a model form with each of Django's widgets. */
export function describeEnhance(site, visit) {
  const seen = () => site.page.$eval('body', seenTexts);
  const ownersOf = (texts, text) => texts.filter((it) => it.text === text).map((it) => it.owner);

  async function open(layout, attributes = 'swap') {
    const page = await visit(`/events/${layout}/`, attributes, 'Ada', 'Grace');
    await eventually(async () => (await site.tick(1), !!(await page.$(':state(enhanced)'))));
    return page;
  }

  function assertTexts(texts, errors) {
    const labels = LABELS.split(' ').map((name) => [name, name[0].toUpperCase() + name.slice(1)]);
    for (const [name, text] of [...labels, ...Object.entries(HELP), ...errors])
      assert.deepEqual(ownersOf(texts, text), [name], text);
    for (const text of BESIDE) assert.deepEqual(ownersOf(texts, text), [undefined], text);
    assert.deepEqual(
      texts.filter(({ text }) => text.endsWith(':')),
      [],
    );
  }

  const bullets = () =>
    site.page.$$eval(
      'li',
      (items) =>
        items.filter((it) => it.checkVisibility() && getComputedStyle(it).listStyleType !== 'none')
          .length,
    );
  const errorsOf = (...names) => names.map((name) => [name, `Think again about the ${name}.`]);

  describe('enhance', () => {
    for (const layout of ['div', 'p', 'table', 'ul']) {
      it(`as_${layout} shows each text once at its field, before and after a refusal, and saves`, async () => {
        const page = await open(layout);
        assertTexts(await seen(), []);
        await site.fill('#id_title', 'No');
        await site.fill('#id_contact', 'ada@example.com');
        await site.fill('#id_closes_0', '2030-05-01');
        await site.fill('#id_closes_1', '12:00');
        await page.focus('#id_host');
        await page.keyboard.type('gra');
        await eventually(
          async () => (await site.tick(300), site.texts('search-select >>> [part~=active]')),
          ['Grace'],
        );
        await page.keyboard.press('Enter');
        for (const id of ['readers_1', 'kind_2', 'room_0_1', 'public'])
          await page.click(`#id_${id}`);
        await page.click('[type=submit]');
        await eventually(site.messages, ['The library is closed then.']);
        const texts = await seen();
        assertTexts(texts, [
          ...errorsOf('title', 'kind', 'host', 'public', 'poster'),
          ...errorsOf('closes').map(([, text]) => [undefined, text]),
          [undefined, 'The library is closed then.'],
          ['room', 'Upstairs'],
        ]);
        assert.deepEqual([await site.focused(), await bullets()], ['id_title', 0]);
        await site.fill('#id_title', 'Poetry');
        await page.keyboard.press('Enter');
        await eventually(
          async () => (await site.tick(200), site.texts('attune-toast >>> [part=message]')),
          ['Event added'],
        );
        assert.deepEqual(
          await site.server.sql(
            'select title, kind, host_id, public, author_id from library_event, library_event_readers',
          ),
          [['Poetry', 'tour', 2, 1, 2]],
        );
        assertTexts(await seen(), []);
        assert.deepEqual(
          [await site.valueOf('#id_title'), await site.messages(), site.problems],
          ['', [], []],
        );
      });
    }

    it('does so for a Bootstrap form with its style sheet', async () => {
      const page = await open('bootstrap');
      await site.fill('#title', 'No');
      await page.click('button');
      await page.waitForSelector('async-form[state=error]');
      const texts = await seen();
      const labels = 'Title Contact Price Host Summary Seats Kind Public'.split(' ');
      for (const [name, text] of [
        ...labels.map((label) => [label.toLowerCase(), label]),
        ...errorsOf('title', 'host', 'kind', 'public'),
        ['title', HELP.title],
        ['price', '€'],
        ['agree', 'the rules'],
      ])
        assert.deepEqual(ownersOf(texts, text), [name], text);
      assert.deepEqual([ownersOf(texts, 'This never shows.'), site.problems], [[], []]);
    });
  });
}
