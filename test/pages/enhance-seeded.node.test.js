// Random stock forms take the same steps with and without `enhance`, and have to agree.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { seeded } from '../../bench/random.js';
import { html, scripts, useApp } from '../support/app-server.js';
import { seenTexts } from '../support/seen-text.js';
import { LAYOUTS, randomFields, textFor } from '../support/stock-forms.js';

const app = useApp();
const SEEDS = process.env.SEEDS?.split(',').map(Number) ?? [1];

const pageOf = (fields, attributes) =>
  html(
    scripts('/dist/attune.js'),
    `<async-form ${attributes}><form method="post" action="/save" novalidate>${fields}
      <input type="submit" name="do" value="Save"> <button name="do" value="draft">Draft</button>
    </form></async-form><a id="end" href="#">End</a>`,
  );

/** Runs in the page. */
function recordEvents() {
  window.heard = [];
  for (const type of ['input', 'change'])
    addEventListener(type, ({ target }) => window.heard.push(`${type} ${target.id}`));
}

/** Runs in the page. A select's element has a text field that stands for it. */
function focusedControl() {
  const { activeElement: active } = document;
  const inner = active.shadowRoot?.activeElement;
  if (inner?.matches('[part~=reveal]')) return { type: 'reveal' };
  const { id, type } = inner ? active.querySelector('select') : active;
  return { id, type };
}

/** Runs in the page. */
const validities = () =>
  [...document.querySelectorAll('input, select, textarea')].map(
    ({ id, validationMessage, validity }) => [id, validity.valid, validationMessage],
  );

/** As the browser tells a screen reader. */
async function nameOfFocused(session) {
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  const isFocused = ({ properties = [] }) => properties.some((it) => it.name === 'focused');
  return nodes.findLast(isFocused).name.value.trim().replace(/:$/, '');
}

function keysFor({ type }, random, isEnhanced) {
  if (type === 'checkbox') return random.pick([['Space'], ['Space', 'Space']]);
  if (type === 'radio') return random.pick([['ArrowDown'], ['Space'], ['ArrowUp', 'ArrowUp']]);
  if (type === 'range') return ['ArrowRight', 'ArrowRight'];
  // The next option. Ours opens its list first.
  if (type === 'select-one' && isEnhanced) return ['ArrowDown', 'ArrowDown', 'Enter'];
  if (type === 'select-one') return ['ArrowDown'];
  return type === 'submit' ? [] : random.pick([[...textFor(type)], ['Backspace'], ['End', 'x']]);
}

async function walk(fields, seed, isEnhanced) {
  const random = seeded(seed);
  const page = await app.open(pageOf(fields, isEnhanced ? 'enhance navigate' : 'navigate'));
  const session = await page.createCDPSession();
  if (isEnhanced) await page.waitForSelector(':state(enhanced)');
  await page.evaluate(recordEvents);
  const log = [await page.evaluate(validities)];
  for (;;) {
    await page.keyboard.press('Tab');
    const control = await page.evaluate(focusedControl);
    if (control.id === 'end') break;
    if (control.type === 'reveal') continue;
    log.push([control.id, await nameOfFocused(session)]);
    if (random.below(4))
      for (const key of keysFor(control, random, isEnhanced)) await page.keyboard.press(key);
  }
  log.push(await page.evaluate(validities), await page.evaluate('heard'));
  await page.click(random.pick(['[value=Save]', '[value=draft]']));
  const { body, answer } = await app.request(1);
  answer(204);
  return [...log, body, app.problems];
}

for (const [i, [layout, render]] of Object.entries(LAYOUTS).entries()) {
  for (const seed of SEEDS.map((it) => it * 10 + i)) {
    const fields = randomFields(seeded(seed), 9);

    it(`${layout}, seed ${seed}: Tab order, names, validity, events and the posted bytes agree`, async () => {
      assert.deepEqual(
        await walk(render(fields), seed, true),
        await walk(render(fields), seed, false),
      );
    });

    it(`${layout}, seed ${seed}: each text shows once at its field, and the stock markup comes back`, async () => {
      const page = await app.open(pageOf(render(fields), ''));
      const markup = () => page.$eval('form', ({ outerHTML }) => outerHTML);
      const stock = await markup();
      await page.$eval('async-form', (it) => (it.enhance = true));
      await page.waitForSelector(':state(enhanced)');
      const seen = await page.$eval('async-form', seenTexts);
      const expected = fields.flatMap(({ name, label, help, error, flags, kind }) => {
        const message = error && layout === 'rails' ? `${label} ${error}` : error;
        // A disabled element shows no error, so the server's own stays.
        const isOff = flags === 'disabled' && kind !== 'boxes';
        return [
          [label, name],
          [help, name],
          [message, isOff ? undefined : name],
        ];
      });
      assert.deepEqual(
        seen
          .map(({ text, owner }) => [text, owner])
          .filter(([text]) => /^(Label|Help|Error) /.test(text))
          .sort(),
        expected.filter(([text]) => text).sort(),
      );
      assert.deepEqual(
        seen.filter(({ text }) => /:|Errors/.test(text)),
        [],
      );
      for (let tabs = 0; tabs < 5; tabs++) await page.keyboard.press('Tab');
      await page.$eval('async-form', (it) => (it.enhance = false));
      assert.equal(await markup(), stock);
    });
  }
}
