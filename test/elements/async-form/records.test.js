import '../../../src/index.ts';
import { append, holdSaves, mountForm, statusOf } from '../../support/async-form.js';
import { clearOverlays, shownToasts, toastsAtRest } from '../../support/overlays.js';
import { clock, expect, part, record as hear, settle, textOf, until } from '../../support/page.js';
import { endpoint } from '../../support/server.js';
import { click, press, type } from '../../support/user.js';

const FIELDS = `
  <debounced-input id="name" label="Name" name="name" value="Ada" required></debounced-input>
  <label>City <input id="city" name="city" value="Lima"></label>
  <p id="row"><input name="tags[0]" value="a"></p>
  <button id="other" type="button">Other</button>
  <async-button id="save"><button>Save</button></async-button>`;

let held = [];

async function mountRecord(attributes = 'autosave record="1"') {
  const page = await mountForm(FIELDS, attributes);
  const saves = (held = holdSaves(page.element));
  return {
    ...page,
    saves,
    sent: () => saves.map(({ record, values }) => `${record} ${values.name} ${values.city}`),
    load() {
      page.name.value = 'Bo';
      page.city.value = 'Oslo';
    },
  };
}

async function toast() {
  await until(() => shownToasts().length);
  const [shown] = await toastsAtRest();
  return { message: textOf(part(shown, 'message')), retry: part(shown, 'action') };
}

afterEach(async () => {
  // A save that is left outlives its form, and the next test's would wait for it.
  for (let i = 0; i < held.length; i++, await clock.tickAsync(0)) held[i].resolve();
  await clearOverlays();
});

describe('a change of record', () => {
  for (const [order, change] of Object.entries({
    'the record first': ({ element, load }) => [(element.record = '2'), load()],
    'the fields first': ({ element, load }) => [load(), (element.record = '2')],
    'the fields long before': async ({ element, load }) => [
      load(),
      await clock.tickAsync(200),
      (element.record = '2'),
    ],
    'the fields long after': async ({ element, load }) => [
      (element.record = '2'),
      await clock.tickAsync(5000),
      load(),
    ],
    'a reset after the fields': ({ element, form, load }) => [
      load(),
      form.reset(),
      (element.record = '2'),
    ],
    'markSaved() before either': ({ element, load }) => [
      element.markSaved(),
      load(),
      (element.record = '2'),
    ],
    'a new action first': ({ element, load }) =>
      Object.assign(element, { action: load, record: '2' }),
  })) {
    it(`sends the waiting edits as they were made, and starts clean, with ${order}`, async () => {
      const page = await mountRecord();
      await append(page.name, 'm');
      await append(page.city, 'x');
      await change(page);
      await clock.tickAsync(0);
      // The field's `change` comes only now.
      page.city.blur();
      await clock.tickAsync(5000);
      expect(page.sent()).to.eql(['1 Adam Limax']);
      expect(page.saves[0].data).to.equal('name=Adam&city=Limax&tags%5B0%5D=a');
      expect([page.element.dirty, page.element.state, statusOf(page.element)]).to.eql([
        false,
        'ready',
        '',
      ]);
    });
  }

  it('keeps an edit that itself leads to the next record', async () => {
    const { element, name, load, sent } = await mountRecord();
    name.addEventListener('input', () => [load(), (element.record = '2')]);
    await append(name, 'm');
    await clock.tickAsync(5000);
    expect([sent(), element.dirty]).to.eql([['1 Adam Lima'], false]);
  });

  it('takes no load for an edit, when a button in the form starts it', async () => {
    const { element, name, other, row, load, sent } = await mountRecord();
    other.onclick = () => [load(), row.remove(), queueMicrotask(() => (element.record = '2'))];
    await append(name, 'm');
    await click(other);
    await clock.tickAsync(5000);
    expect([sent(), element.dirty]).to.eql([['1 Adam Lima'], false]);
  });

  it('keeps the removal of a row, and all that one script has entered', async () => {
    const { element, other, row, city, saves } = await mountRecord();
    other.onclick = () => row.remove();
    await click(other);
    element.record = '2';
    element.markSaved();
    for (let i = 0; i < 30; i++) {
      city.value = `${i}`;
      city.dispatchEvent(new Event('input', { bubbles: true }));
    }
    element.record = '3';
    await clock.tickAsync(0);
    expect(saves.map(({ record, values }) => [record, values])).to.eql([
      ['1', { name: 'Ada', city: 'Lima' }],
      ['2', { name: 'Ada', city: '29' }],
    ]);
  });

  it('is none for the same id in another type, and sends nothing for an edit that was undone', async () => {
    const { element, name, saves } = await mountRecord();
    await append(name, 'm');
    element.record = 1;
    expect(element.dirty).to.equal(true);
    await press('Backspace');
    element.record = 2;
    await settle();
    expect(saves).to.eql([]);
  });

  it('lets the old record’s answers touch nothing, and tells of its refusal', async () => {
    const { element, name, save, saves, load, sent } = await mountRecord('record="1"');
    const [errors, successes] = [hear(element, 'action-error'), hear(element, 'action-success')];
    await click(save);
    element.record = '2';
    load();
    // Sooner, it would be a double click.
    await clock.tickAsync(500);
    await click(save);
    saves[0].reject({ errors: { name: 'is taken' } });
    expect((await toast()).message).to.equal('Not saved: “Ada” · is taken');
    expect([name.error, statusOf(element), save.state]).to.eql(['', 'Saving…', 'loading']);
    expect([errors.map(({ record }) => record), successes]).to.eql([['1'], []]);
    expect(sent()).to.eql(['1 Ada Lima', '2 Bo Oslo']);
  });

  it('keeps one record’s saves in order, also after Back, and drops a Retry that is outdated', async () => {
    const { element, name, saves, sent } = await mountRecord();
    await append(name, 'm');
    await clock.tickAsync(1000);
    await type('a');
    element.record = '2';
    await clock.tickAsync(0);
    element.record = '1';
    await type('s');
    await clock.tickAsync(1000);
    for (const count of [1, 2]) {
      expect(saves.length).to.equal(count);
      saves.at(-1).reject(new TypeError('offline'));
      await clock.tickAsync(0);
    }
    expect(sent()).to.eql(['1 Adam Lima', '1 Adama Lima', '1 Adamas Lima']);
    expect((await toast()).retry).to.equal(null);
  });

  for (const [how, leave] of Object.entries({
    'another record': (element) => (element.record = '2'),
    removal: (element) => element.remove(),
  })) {
    it(`offers Retry in a toast, and guards the page meanwhile, after ${how}`, async () => {
      const { element, name, saves, sent } = await mountRecord();
      const isGuarded = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
      const errors = hear(element, 'action-error');
      await append(name, 'm');
      leave(element);
      await clock.tickAsync(0);
      saves[0].resolve(new Response('', { status: 503 }));
      await click((await toast()).retry);
      saves[1].reject(new TypeError('offline'));
      await until(() => errors.length === 2);
      expect([isGuarded(), await element.flush()]).to.eql([true, false]);
      dispatchEvent(new Event('online'));
      await until(() => saves[2]);
      saves[2].resolve();
      expect([await element.flush(), isGuarded(), await toastsAtRest()]).to.eql([true, false, []]);
      expect(sent()).to.eql(Array(3).fill('1 Adam Lima'));
    });

    it(`tells of edits that are not valid, and does not send them, after ${how}`, async () => {
      const { element, name, saves } = await mountRecord();
      await append(name, '');
      await press('Backspace', 'Backspace', 'Backspace');
      leave(element);
      expect(await toast()).to.eql({ message: 'Not saved · Check “Name”', retry: null });
      expect(saves).to.eql([]);
    });
  }

  it('saves no keystroke into the last record’s data, in an app that tells of its loads', async () => {
    const { element, name, load, sent } = await mountRecord();
    element.markSaved();
    await clock.tickAsync(0);
    element.record = '2';
    await append(name, 'm');
    await clock.tickAsync(5000);
    expect(statusOf(element)).to.equal('Not saved');
    load();
    element.markSaved();
    await append(name, 'b');
    await clock.tickAsync(1000);
    expect(sent()).to.eql(['2 Bob Oslo']);
  });

  for (const isLoadedLate of [false, true]) {
    it(`saves no keystroke into the last record’s data, with no markSaved(), ${isLoadedLate ? 'which itself came late' : 'which came with the form'}`, async () => {
      const { element, name, city } = await mountForm(
        isLoadedLate ? FIELDS.replace(/ value="\w+"/g, '') : FIELDS,
        'autosave record="1"',
      );
      const saves = (held = holdSaves(element));
      const load = (...values) => ([name.value, city.value] = values);
      load('Ada', 'Lima');
      await clock.tickAsync(200);
      element.record = '2';
      await append(name, 'm');
      await clock.tickAsync(5000);
      expect([saves, statusOf(element)]).to.eql([[], 'Not saved']);
      load('Bo', 'Oslo');
      await clock.tickAsync(1000);
      expect([saves, element.dirty]).to.eql([[], false]);
      await append(name, 'b');
      await clock.tickAsync(1000);
      expect(saves.map(({ record, values }) => [record, values.name, values.city])).to.eql([
        ['2', 'Bob', 'Oslo'],
      ]);
    });
  }

  it('saves at once if the fields have changed with it, and by Retry if two records are alike', async () => {
    const { element, name, load, sent, saves } = await mountRecord();
    load();
    element.record = '2';
    await append(name, 'b');
    await clock.tickAsync(1000);
    saves[0].resolve();
    await clock.tickAsync(0);
    element.record = '3';
    await append(name, 'o');
    await clock.tickAsync(30_000);
    await click(part(element, 'retry'));
    expect(sent()).to.eql(['2 Bob Oslo', '3 Bobo Oslo']);
  });

  for (const isEarly of [true, false]) {
    it(`makes a new record once, if it gets its id ${isEarly ? 'before' : 'after'} the save ends`, async () => {
      const { element, name, saves, sent } = await mountRecord('autosave');
      await append(name, 'm');
      await clock.tickAsync(1000);
      await type('a');
      if (isEarly) element.record = '7';
      await clock.tickAsync(0);
      saves[0].resolve({ data: { id: 7 } });
      await clock.tickAsync(0);
      element.record = '7';
      await clock.tickAsync(1000);
      expect(sent()).to.eql(['undefined Adam Lima', '7 Adama Lima']);
    });
  }

  it('is also made by the form’s own action', async () => {
    const [first, second] = [endpoint(), endpoint()];
    const { element, form, city } = await mountForm(FIELDS, 'autosave', first.url);
    await append(city, 'x');
    city.value = 'Oslo';
    form.action = second.url;
    await first.answer(0, { status: 204 });
    expect(await element.flush()).to.equal(true);
    expect((await first.requests()).map(({ body }) => body)).to.eql([
      'name=Ada&city=Limax&tags%5B0%5D=a',
    ]);
    expect(await second.requests()).to.eql([]);
  });

  it('clears the old record’s draft once that is saved', async () => {
    const { element, name, saves } = await mountRecord('autosave record="1" draft="one"');
    await append(name, 'm');
    Object.assign(element, { record: '2', draft: 'two' });
    await clock.tickAsync(0);
    expect(Object.keys(localStorage)).to.eql(['attune:draft:one']);
    saves[0].resolve();
    await element.flush();
    expect(Object.keys(localStorage)).to.eql([]);
  });
});

describe('flush()', () => {
  it('sends at once, also what is typed meanwhile, and then says that all is saved', async () => {
    const { element, name, saves, sent } = await mountRecord();
    await append(name, 'm');
    const flushed = element.flush();
    await type('a');
    saves[0].resolve();
    await until(() => saves[1]);
    saves[1].resolve();
    expect([await flushed, sent()]).to.eql([true, ['1 Adam Lima', '1 Adama Lima']]);
  });

  it('says no after a failure, and tries again when it is next called', async () => {
    const { element, name, saves } = await mountRecord();
    await append(name, 'm');
    for (const [i, error] of [new Error('broken'), new TypeError('offline'), undefined].entries()) {
      const flushed = element.flush();
      await until(() => saves[i]);
      saves[i][error ? 'reject' : 'resolve'](error);
      expect(await flushed).to.equal(!error);
    }
  });

  it('sends nothing that is invalid, nor a form that waits for a press', async () => {
    const { element, name, saves } = await mountRecord('');
    await append(name, 'm');
    expect(await element.flush()).to.equal(false);
    name.clear();
    element.autosave = true;
    expect([await element.flush(), saves]).to.eql([false, []]);
    element.markSaved();
  });
});

describe('markSaved()', () => {
  it('makes the form clean, also after a reset, until the next edit', async () => {
    const { element, form, name, sent } = await mountRecord('autosave');
    await append(name, 'm');
    element.setErrors({ city: 'is far' });
    form.reset();
    element.markSaved();
    await clock.tickAsync(5000);
    expect([element.dirty, sent(), form.querySelector('.attune-error')]).to.eql([false, [], null]);
    await append(name, 's');
    await clock.tickAsync(1000);
    expect(sent()).to.eql(['undefined Adas Lima']);
  });

  it('is not undone by the answer to an earlier save', async () => {
    const { element, name, load, saves } = await mountRecord();
    await append(name, 'm');
    await clock.tickAsync(1000);
    load();
    element.markSaved();
    saves[0].resolve();
    await clock.tickAsync(5000);
    expect([element.dirty, saves.length]).to.eql([false, 1]);
  });
});
