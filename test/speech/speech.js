// npm run test:screen-reader: what the real Orca says, and in what order. It runs on real time, and so takes minutes.
// ATTUNE_BUNDLE names another build of attune.js, and SPEECH_LOG=1 prints all that is said.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { serve } from '../support/chromium.js';
import { LAYOUTS } from '../support/stock-forms.js';
import { startOrca } from './orca.js';

let orca, server;
let pages = 0;

before(async () => {
  [orca, server] = await Promise.all([startOrca(), serve()]);
  server.routes['/attune.js'] = readFileSync(process.env.ATTUNE_BUNDLE ?? 'dist/attune.js');
});
after(async () => {
  await orca?.close();
  server?.close();
});

const pageOf = (body) =>
  `<!doctype html><html lang="en" platform="fluent"><title>Page</title><script src="/attune.js"></script><button id="start">Start</button>${body}<button>End</button>`;

/** `answer` is what a POST to the page gets. */
async function open(body, answer) {
  const path = `/${++pages}.html`;
  server.routes[path] = pageOf(body);
  await orca.page.goto(server.url + path);
  if (answer) server.routes[path] = pageOf(answer);
  await orca.listen();
  await orca.page.focus('#start');
  await orca.listen();
}

const press = (...keys) => orca.press(...keys);
const timesIn = (speech, words) => speech.split(words).length - 1;

/** Each of these is said once, and in this order. */
function says(speech, ...phrases) {
  const places = phrases.map((it) => speech.indexOf(it));
  const counts = phrases.map((it) => timesIn(speech, it));
  assert.deepEqual(
    [counts, places],
    [phrases.map(() => 1), places.toSorted((a, b) => a - b)],
    `${phrases} in: ${speech}`,
  );
}

const never = (speech, pattern) => assert.doesNotMatch(speech, pattern);

const COUNTRIES = 'France Germany Georgia Greece Italy Spain Peru Chad Mali Cuba'.split(' ');
const options = (titles) => titles.map((it) => `<option>${it}</option>`).join('');
const radios = ['S', 'M']
  .map((it) => `<label><input type="radio" name="size" value="${it}" required> ${it}</label>`)
  .join('');

const PLAIN = `<p><label for="name">Name</label><input id="name" name="name" value="Ada"></p>
  <p><label for="email">Email</label><input id="email" name="email" type="email" required aria-describedby="help"><span id="help" class="helptext">For receipts</span></p>
  <p><label for="country">Country</label><select id="country" name="country">${options(COUNTRIES)}</select></p>
  <p><label><input type="checkbox" name="news" checked> News</label></p>
  <fieldset><legend>Size</legend>${radios}</fieldset><button>Save</button>`;
const FORMS = {
  plain: `<form>${PLAIN}</form>`,
  bare: `<async-form><form><debounced-input label="Name" name="name" value="Ada"></debounced-input>
    <debounced-input label="Email" name="email" type="email" required hint="For receipts"></debounced-input>
    <search-select label="Country" name="country">${options(COUNTRIES)}</search-select>
    <async-checkbox name="news" checked>News</async-checkbox>
    <async-choice label="Size" name="size" required>${options(['S', 'M'])}</async-choice>
    <async-button type="submit">Save</async-button></form></async-form>`,
  wrapped: `<async-form><form><debounced-input><label for="name">Name</label><input id="name" name="name" value="Ada"></debounced-input>
    <debounced-input hint="For receipts"><label for="email">Email</label><input id="email" name="email" type="email" required></debounced-input>
    <search-select><label for="country">Country</label><select id="country" name="country">${options(COUNTRIES)}</select></search-select>
    <async-checkbox><label><input type="checkbox" name="news" checked> News</label></async-checkbox>
    <async-choice label="Size">${radios}</async-choice><async-button><button>Save</button></async-button></form></async-form>`,
  enhanced: `<async-form enhance><form>${PLAIN}</form></async-form>`,
};

for (const [way, form] of Object.entries(FORMS)) {
  it(`${way}: each control’s name, role, state and hint, once`, async () => {
    await open(form);
    says(await press('Tab'), 'Name entry', 'Ada');
    says(await press('Tab'), 'Email entry', 'required', 'For receipts');
    const select = await press('Tab');
    says(select, 'Country', 'combo box');
    assert.match(select, /France/);
    if (way !== 'plain') says(select, 'combo box', 'Email: Please fill out this field');
    says(await press('Tab'), 'News', 'check box checked');
    says(await press('Tab'), 'Size', 'radio button', ...(way === 'plain' ? [] : ['Required']));
    says(await press('Tab'), 'Save push button');
    // The browser's own form says no more than the field.
    const refusal = await press('Return');
    says(refusal, 'Email entry');
    if (way === 'plain') return;
    says(refusal, 'invalid entry', 'Please fill out this field');
    const typing = (await press('"ab"')) + (await press('"c"')) + (await press('"d"'));
    says(typing, 'Please include');
    await orca.page.focus('#start');
    await orca.listen();
    never(await press(...Array(14).fill('Down')), /status ?bar/i);
  });
}

/** The rows among what was spoken. A text after "combo box" is the field's. */
const rowsIn = (speech, pattern) =>
  speech
    .replace(/combo box\. \| [^|]+/g, '')
    .split(' | ')
    .flatMap((it) => it.match(pattern)?.[1] ?? []);

describe('a select', () => {
  const COUNTRY = new RegExp(`^(${COUNTRIES.join('|')})\\.$`);
  const plain = `<label for="country">Country</label><select id="country">${options(COUNTRIES)}</select>`;
  const SELECTS = {
    bare: `<search-select id="country" label="Country">${options(COUNTRIES)}</search-select>`,
    wrapped: `<search-select>${plain}</search-select>`,
    enhanced: `<async-form enhance><form><p>${plain}</p></form></async-form>`,
  };
  const chosen = () => orca.page.$eval('#country', (it) => it.value);
  const arrows = (i) => Array(1 + (i % 2)).fill('Down');

  it('plain: the row that is chosen at once is the last one spoken', async () => {
    await open(plain);
    await press('Tab');
    for (let i = 0; i < 5; i++) {
      const speech = await press('alt+Down', ...arrows(i), 'Return');
      assert.equal(rowsIn(speech, COUNTRY).at(-1), await chosen(), speech);
    }
  });

  for (const [way, select] of Object.entries(SELECTS)) {
    it(`${way}: speaks its count, its active row last, and then its choice, five times of five`, async () => {
      await open(select);
      await press('Tab');
      const first = (await press('"g"')) + (await press('"r"')) + (await orca.listen());
      assert.match(first, /Greece.*1 result/);
      says(await press('Return'), 'Greece selected');
      for (let i = 0; i < 5; i++) {
        // Also from a row, which the letters then remove.
        if (i > 2) await press('alt+Down');
        const speech = await press('"ge"', ...arrows(i), 'Return');
        const value = await chosen();
        assert.equal(rowsIn(speech, COUNTRY).at(-1), value, speech);
        assert.ok(speech.endsWith(`${value} selected`), speech);
        never(speech, /Browse mode/);
      }
    });
  }

  const rooms = (from, length) => options(Array.from({ length }, (_, i) => `Room ${from + i}`));
  const floorOf = (i) => `<optgroup label="Floor ${i}">${rooms(i * 7 + 1, 7)}</optgroup>`;
  const LONG = {
    flat: rooms(1, 420),
    grouped: Array.from({ length: 60 }, (_, i) => floorOf(i)).join(''),
  };

  for (const [shape, content] of Object.entries(LONG)) {
    it(`speaks each row of a long ${shape} list, also round its ends`, async () => {
      await open(`<search-select label="Room">${content}</search-select>`);
      await press('Tab', 'Down');
      async function hears(keys, ...numbers) {
        const speech = await press(...keys);
        assert.deepEqual(rowsIn(speech, /^Room (\d+)\.$/).map(Number), numbers, speech);
        never(speech, /Browse mode/);
        return speech;
      }
      const walk = (from, length) =>
        hears(Array(length).fill('Down'), ...Array.from({ length }, (_, i) => from + i));
      const end = await hears(['Up'], 420);
      if (shape === 'grouped') says(end, 'Floor 59', 'Room 420');
      await hears(['Down'], 1);
      for (let from = 2; from < 22; from += 2) await walk(from, 2);
      await press(...Array(7).fill('Next'));
      for (let from = 92; from < 104; from += 2) await walk(from, 2);
    });
  }

  it('keeps the arrows for its chips, and says how to remove one', async () => {
    await open(
      '<search-select label="Tags" multiple><option selected>Art<option selected>Law</search-select>',
    );
    await press('Tab');
    const speech = await press('Left');
    says(speech, 'Law', 'Press Delete to remove it');
    never(speech, /Browse mode/);
    says(await press('Left'), 'Art');
    says(await press('Delete'), 'Art', 'removed');
  });
});

it('a choice has its hint, "required" and its error as it is entered, and not at each arrow', async () => {
  await open(
    `<async-choice label="Size" hint="Of the shirt" persistent-hint required error="Sold out">${options(['S', 'M', 'L'])}</async-choice>`,
  );
  says(await press('Tab'), 'Size', 'Required', 'Sold out', 'Of the shirt');
  await orca.page.keyboard.press('ArrowDown');
  never(await orca.listen(), /Required|shirt/);
});

it('a wrapped search speaks each row alone', async () => {
  await open(
    `<search-anchor id="find"><input aria-label="Find"></search-anchor><script>document.querySelector('#find').items = ['Alpha', 'Alps', 'Also']</script>`,
  );
  await press('Tab');
  says((await press('"al"')) + (await orca.listen()), '3 results');
  never(await press('Down'), /status ?bar/i);
  assert.match(await press('Down'), /^Al\w+\.$/);
});

it('a search that activates its first row speaks each new one', async () => {
  await open(
    `<search-anchor id="find" label="Find" auto-activate></search-anchor><script>document.querySelector('#find').items = ['Alpha', 'Also']</script>`,
  );
  await press('Tab');
  says((await press('"alp"')) + (await orca.listen()), 'Alpha', '1 result');
  says((await press('BackSpace', '"s"')) + (await orca.listen()), 'Also', '1 result');
});

/** How often an error is read that a script gives to a native field, together with the focus. */
async function timesOnPlainField() {
  await open('<input id="city" aria-label="City"><p id="error">Unknown place</p>');
  await orca.page.$eval(
    '#city',
    (it) => (it.setAttribute('aria-describedby', 'error'), it.focus()),
  );
  return timesIn(await orca.listen(), 'Unknown place');
}

describe('a form', () => {
  const saving = (attributes, action) =>
    `<async-form ${attributes}><form><debounced-input label="Name" name="name"></debounced-input><debounced-input label="City" name="city"></debounced-input>
    <async-button type="submit">Save</async-button></form></async-form>
    <script>let calls = 0; document.querySelector('async-form').action = ${action}</script>`;

  it('says Saved once, at each save', async () => {
    await open(saving('', '() => new Promise((done) => setTimeout(done, 300))'));
    await press('Tab', '"a"', 'Tab', 'Tab');
    assert.equal((await press('Return')) + (await orca.listen(2000)), 'Saved');
    assert.equal((await press('Return')) + (await orca.listen()), 'Saved');
  });

  it('names the field and the message of a refused autosave', async () => {
    await open(saving('autosave', `() => Promise.reject({ errors: { name: 'Is taken' } })`));
    const speech = (await press('Tab', '"a"', 'Tab')) + (await orca.listen(1500));
    for (const words of ['Not saved', 'Name: Is taken']) says(speech, words);
  });

  it('says Not saved once however often it tries, and then Saved', async () => {
    await open(
      saving(
        'autosave delay="200"',
        `() => ++calls < 3 ? new Response('', { status: 503 }) : undefined`,
      ),
    );
    await press('Tab');
    const failure = await press('"a"');
    await orca.page.waitForSelector('async-form:state(saved)');
    const speech = [failure, await orca.listen()].filter(Boolean).join(' | ');
    assert.equal(speech, 'Not saved | Saved');
  });

  for (const attributes of ['swap', 'swap enhance']) {
    it(`with ${attributes}, says each error of a server’s page once, with its field`, async () => {
      const formOf = (errors) => {
        const fields = ['Name', 'City', 'Street'].map((label, i) => ({
          kind: 'text',
          name: label,
          label,
          flags: '',
          error: errors[i],
        }));
        return `<async-form ${attributes}><form method="post">${LAYOUTS.as_div(fields)}<button>Save</button></form></async-form>`;
      };
      const bar = await timesOnPlainField();
      await open(formOf([]), formOf(['', 'Unknown place', 'Too short']));
      await press('Tab', 'Tab', 'Tab', 'Tab');
      const speech = (await press('Return')) + (await orca.listen());
      // Of a description that comes together with the focus, Orca also reads the change: see the plain field.
      assert.match(speech, /^City:? entry\. \| invalid entry\. \| Unknown place/);
      assert.ok(timesIn(speech, 'Unknown place') <= bar, speech);
      says(speech, 'Street: Too short');
      says(speech, 'Not saved');
      if (!attributes.includes('enhance')) return;
      await press('"x"', 'Tab');
      never(await press('shift+Tab'), /Unknown place|invalid/);
    });
  }

  it('says a live filter’s count', async () => {
    const listOf = (count) =>
      `<async-form live swap="#results"><form><input name="q" aria-label="Find"></form></async-form><div id="results"><p role="status">${count} authors</p></div>`;
    await open(listOf(9), listOf(2));
    says((await press('Tab', '"ad"')) + (await orca.listen()), '2 authors');
  });
});

it('an upload says each file’s end, and not each percent', async () => {
  await open('<async-upload label="Files" multiple></async-upload>');
  says(await press('Tab'), 'Files');
  await orca.page.$eval('async-upload', (it) => {
    it.action = async ({ file, progress }) => {
      for (const part of [0.2, 0.5, 0.9])
        await new Promise((done) => setTimeout(done, 100, progress(part)));
      return file.name === 'a' ? 'id' : Promise.reject('Full');
    };
    it.files = ['a', 'b'].map((name) => new File(['x'], name));
  });
  const speech = (await orca.listen()) + (await orca.listen());
  says(speech, 'a uploaded', 'b: Full');
  // Orca looks at any progress bar once in ten seconds.
  assert.ok(timesIn(speech, 'percent') <= 1, speech);
});

it('a dialog says its title, a toast in it tells of F6, and its closing repeats nothing', async () => {
  await open(`<async-form><form><async-switch>Alerts</async-switch></form></async-form><button commandfor="edit" command="--show">Edit</button>
    <async-dialog id="edit" label="Edit the author"><debounced-input label="Name"></debounced-input></async-dialog>
    <script>document.querySelector('async-switch').action = () => {}</script>`);
  says(await press('Tab', 'space'), 'Saved');
  await press('Tab');
  says(await press('Return'), 'Edit the author', 'Name entry');
  await orca.page.evaluate(`void Attune.showToast({ message: 'Deleted', action: 'Undo' })`);
  says(await orca.listen(), 'Deleted', 'Press F6 for “Undo”');
  const closing = await press('Escape');
  says(closing, 'Edit push button');
  never(closing, /Saved|Deleted/);
});

it('a closing modal repeats no old news', async () => {
  await open(`<async-form><form><input name="a" aria-label="A"><button>Save</button></form></async-form><button onclick="Attune.showConfirm('Sure?')">Ask</button>
    <script>document.querySelector('async-form').action = () => {}</script>`);
  says(await press('Tab', 'Return'), 'Saved');
  assert.match(await press('Tab', 'Tab', 'Return'), /Sure\?/);
  never(await press('Escape'), /Saved/);
});
