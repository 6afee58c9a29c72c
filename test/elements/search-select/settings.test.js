// The settings that are off by default.
import {
  clock,
  expect,
  hasFocus,
  is,
  part,
  parts,
  record,
  recordSubmits,
  settle,
  SKINS,
  spoken,
  textOf,
} from '../../support/page.js';
import { mountSelect, mountWith, optionsOf, WAYS } from '../../support/select.js';
import { click, press, type } from '../../support/user.js';

const ITEMS = ['Lima', 'Linz', 'Lille', 'Oslo', 'Rome'].map((title) => ({
  title,
  id: title.toLowerCase(),
  disabled: title === 'Lille',
}));

async function enter(text, ...keys) {
  await type(text);
  await settle();
  await press(...keys);
  await settle();
}

function holdCreations(select) {
  const calls = [];
  select.createItem = (text) => {
    calls.push({ text, ...Promise.withResolvers() });
    return calls.at(-1).promise;
  };
  return calls;
}

WAYS.forEach((way, i) => {
  const select = (attributes, chosen, items = ITEMS) =>
    mountWith(way, items, `platform="${SKINS[i % 3]}" ${attributes}`, chosen);

  describe(`a select, ${way},`, () => {
    it('select-on-tab takes the active row as it moves on, says so, and takes nothing otherwise', async () => {
      const { posted, next, select: it } = await select('select-on-tab');
      await enter('', 'Tab');
      expect(posted()).to.eql([]);
      it.focus();
      await enter('osl', 'Tab');
      expect([posted(), hasFocus(next), spoken(it)]).to.eql([['oslo'], true, 'Oslo selected']);
    });

    it('select-all takes the enabled rows that the filter shows in one change, and gives them back', async () => {
      const { posted, form, select: it } = await select('multiple select-all keep-query', ['rome']);
      const changes = record(form, 'change');
      await enter('li');
      await click(part(it, 'select-all'));
      expect([posted().sort(), changes.length, spoken(it)]).to.eql([
        ['lima', 'linz', 'rome'],
        1,
        'Lima, Linz added',
      ]);
      expect(part(it, 'select-all').ariaSelected).to.equal('true');
      await enter('', 'ArrowUp', 'Enter');
      expect([posted(), changes.length]).to.eql([['rome'], 2]);
    });

    it('select-all obeys max-items, and of a server takes what has loaded, and says so', async () => {
      const many = Array.from({ length: 90 }, (_, i) => ({ id: `${i}`, title: `City ${i}` }));
      const { posted, select: it } = await select(
        'multiple select-all max-items="70" limit="40"',
        [],
        many,
      );
      const isRemote = way.endsWith('server');
      await enter('city');
      expect(textOf(part(it, 'select-all'))).to.equal(
        isRemote ? 'Select all that have loaded (40)' : 'Select all',
      );
      await click(part(it, 'select-all'));
      await settle();
      const count = isRemote ? 40 : 70;
      expect([posted().length, parts(it, 'remove').length, spoken(it)]).to.eql([
        count,
        count,
        `${count} added`,
      ]);
    });

    it('keep-query keeps the filter over several picks, which leaving does not add again', async () => {
      const { posted, input, select: it } = await select('multiple keep-query');
      await enter('li', 'Enter');
      await click(parts(it, 'item').find((row) => textOf(row) === 'Linz'));
      expect([posted().sort(), input.value]).to.eql([['lima', 'linz'], 'li']);
      await enter('ma', 'Enter');
      expect(posted().sort()).to.eql(['lima', 'linz']);
      await enter('', 'Enter', 'Tab');
      expect([posted(), input.value]).to.eql([['linz'], '']);
    });

    it('max-chips shows a button for the rest, which shows them until the field is left', async () => {
      const { chips, select: it } = await select('multiple max-chips="1"', [
        'lima',
        'oslo',
        'rome',
      ]);
      const more = () => part(it, 'more-chips');
      expect([chips(), textOf(more()), more().ariaLabel]).to.eql([['Lima'], '+2', 'Show 2 more']);
      await enter('', 'ArrowLeft', 'Enter');
      expect([chips().length, it.open]).to.eql([3, false]);
      await enter('', 'Tab');
      await click(more());
      expect([chips().length, it.open]).to.eql([3, false]);
    });

    it('ordered posts the values as they were chosen, among the form’s others, until a reset', async () => {
      const { data, form, chips, next, select: it } = await select('multiple ordered', ['oslo']);
      next.name = 'z';
      await enter('rome', 'Enter');
      await enter('lima', 'Enter');
      expect([data(), chips(), it.values]).to.eql([
        'q=oslo&q=rome&q=lima&z=',
        ['Oslo', 'Rome', 'Lima'],
        ['oslo', 'rome', 'lima'],
      ]);
      it.values = ['rome', 'oslo'];
      expect(data()).to.equal('q=rome&q=oslo&z=');
      form.reset();
      expect(data()).to.equal('q=oslo&z=');
    });

    it('readonly shows and posts its choice, takes the focus, and no change', async () => {
      const { posted, input, select: it } = await select('multiple readonly clearable', ['oslo']);
      await click(part(it, 'field'));
      await enter('l', 'ArrowDown', ' ', 'Backspace', 'Backspace', 'Delete');
      expect([
        posted(),
        it.open,
        hasFocus(input),
        input.readOnly,
        parts(it, 'control-button'),
      ]).to.eql([['oslo'], false, true, true, []]);
    });

    it('create-on-blur adds the text at Tab or a press elsewhere, and not at Escape', async () => {
      const { posted, next, select: it } = await select('multiple create-on-blur');
      await enter('no', 'Escape');
      await enter('Bern', 'Tab');
      it.focus();
      await type('oslo');
      next.style.cssText = 'position: fixed; bottom: 0; right: 0';
      await click(next);
      await settle();
      expect(posted().sort()).to.eql(['Bern', 'oslo']);
    });

    for (const attributes of ['', 'multiple']) {
      it(`createItem shows its wait, is asked once, and holds a submit until it ends ${attributes}`, async () => {
        const { posted, form, chips, input, select: it } = await select(`${attributes} required`);
        const [calls, submits] = [holdCreations(it), recordSubmits(form)];
        await enter('Bern', 'Enter');
        await enter('bern', 'Enter', 'Escape');
        form.requestSubmit();
        await clock.tickAsync(1000);
        expect([
          calls.length,
          submits,
          posted(),
          is(it, 'adding'),
          !!part(it, 'spinner'),
          spoken(it),
        ]).to.eql([1, [], [], true, true, 'Adding “Bern”…']);
        calls[0].resolve({ id: 12, title: 'Bern (new)' });
        await settle();
        expect([submits, chips()[0] ?? input.value]).to.eql([['q=12'], 'Bern (new)']);
      });

      it(`createItem keeps the text and drops the submit if it refuses ${attributes}`, async () => {
        const { posted, form, input, select: it } = await select(attributes);
        const [calls, submits] = [holdCreations(it), recordSubmits(form)];
        await enter('Bern', 'Enter');
        form.requestSubmit();
        calls[0].reject(new Error('Not in Switzerland'));
        await settle();
        expect([submits, posted(), input.value, spoken(it)]).to.eql([
          [],
          [],
          'Bern',
          'Not in Switzerland',
        ]);
        await enter('', 'Enter');
        calls[1].resolve('Bern');
        await settle();
        expect([posted(), spoken(it)]).to.eql([
          ['Bern'],
          it.multiple || it.querySelector('[multiple]') ? 'Bern added' : 'Bern selected',
        ]);
      });
    }

    it('drops a late item after another pick or a reset', async () => {
      const { posted, form, select: it } = await select('');
      const calls = holdCreations(it);
      await enter('Bern', 'Enter');
      await enter('oslo', 'Enter');
      calls[0].resolve('Bern');
      await settle();
      expect(posted()).to.eql(['oslo']);
      await enter('Graz', 'Enter');
      form.reset();
      calls[1].resolve('Graz');
      await settle();
      expect(posted()).to.eql([]);
    });
  });
});

it('a wrapped <select required> does not refuse a submit that waits for its item', async () => {
  const { form, select } = await mountSelect(
    '',
    `<select name="q" required><option value=""></option>${optionsOf('Lima')}</select>`,
  );
  const [calls, submits] = [holdCreations(select), recordSubmits(form)];
  await enter('Bern', 'Enter');
  form.requestSubmit();
  calls[0].resolve('Bern');
  await settle();
  expect([submits, select.querySelector('select').required]).to.eql([['q=Bern'], true]);
});

it('a createItem that never answers fails after the timeout', async () => {
  const { select, input } = await mountSelect('timeout="500"');
  holdCreations(select);
  await enter('Bern', 'Enter');
  await clock.tickAsync(500);
  expect([input.value, spoken(select)]).to.eql(['Bern', 'Not added: Bern']);
});
