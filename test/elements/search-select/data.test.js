import {
  mount,
  clock,
  expect,
  nextFrame,
  part,
  parts,
  record,
  settle,
  sleep,
  takeWarnings,
  textOf,
  until,
} from '../../support/page.js';
import { mountSelect } from '../../support/select.js';
import { echo, endpoint } from '../../support/server.js';
import { click, press } from '../../support/user.js';

const customers = (from, count) =>
  Array.from({ length: count }, (_, i) => ({ id: from + i, title: `Customer ${from + i}` }));

describe('<search-select> with a server', () => {
  it('names a saved choice from its option, with no request', async () => {
    const api = endpoint();
    const { input, data } = await mountSelect(
      `src="${api.url}?q={query}"`,
      '<option value="7" selected>Acme</option>',
    );
    await settle();
    expect([input.value, data(), await api.requests()]).to.eql(['Acme', 'q=7', []]);
  });

  it('pages as it scrolls, and keeps a choice that the next list lacks', async () => {
    const api = endpoint();
    const { select, input, data } = await mountSelect(
      `src="${api.url}?q={query}&offset={offset}" total-path="total"`,
    );
    const answer = (number, items) =>
      api.answer(number, { body: JSON.stringify({ items, total: 40 }) });
    await press('ArrowDown');
    await answer(0, customers(0, 20));
    await until(() => part(select, 'item'));
    expect(part(select, 'item').ariaSetSize).to.equal('40');
    const list = part(select, 'list');
    list.scrollTop = list.scrollHeight;
    await answer(1, customers(20, 20));
    await until(() => parts(select, 'item').map(textOf).includes('Customer 21'));
    await press('End', 'Enter', 'x');
    await clock.tick(300);
    await answer(2, customers(100, 1));
    await until(() => textOf(part(select, 'item')) === 'Customer 100');
    await press('Escape');
    expect([input.value, data()]).to.eql(['Customer 39', 'q=39']);
  });

  it('takes Enter before the answer for the best match of that answer', async () => {
    const source = (query) => sleep(200).then(() => [`for ${query}`]);
    const { select } = await mountSelect('', '', { source });
    await press('a', 'Enter');
    await settle();
    expect(select.value).to.equal('for a');
  });

  it('offers Retry after a failure, and the choice stays', async () => {
    const api = endpoint();
    const { select, status, rows, data } = await mountSelect(
      `src="${api.url}?q={query}"`,
      '<option value="7" selected>Acme</option>',
    );
    const errors = record(select, 'search-error');
    await press('ArrowDown');
    await api.answer(0, { status: 500 });
    await until(() => part(select, 'retry'));
    expect([status(), errors.length, data()]).to.eql(['Search failed Retry', 1, 'q=7']);
    await click(part(select, 'retry'));
    await api.answer(1, { body: '["One"]' });
    await until(() => rows().length);
    expect([rows(), data()]).to.eql([['One'], 'q=7']);
    takeWarnings();
  });
});

describe('<search-select> with local data', () => {
  it('submits a value that came before its items, and then names it', async () => {
    const { select, input, data } = await mountSelect(
      'value="DE" value-field="code" title-field="name"',
    );
    expect(data()).to.equal('q=DE');
    select.src = echo({ body: 'code,name\nFR,France\nDE,Germany', 'content-type': 'text/csv' });
    await until(() => input.value === 'Germany');
    expect([data(), select.selectedItems]).to.eql(['q=DE', [{ code: 'DE', name: 'Germany' }]]);
  });

  it('names the cause of a bad file, and the choice stays', async () => {
    const src = echo({ body: '<!doctype html><p>Sign in', 'content-type': 'text/html' });
    const { select, data } = await mountSelect('value="DE"');
    const errors = record(select, 'search-error');
    select.src = src;
    await until(() => errors.length);
    expect(errors[0].error.message).to.match(/HTML/);
    expect(data()).to.equal('q=DE');
    takeWarnings();
  });

  it('ignores values that are no array, with a warning', async () => {
    const { select } = await mountSelect('multiple', '', { items: ['a', 'b'], values: ['b'] });
    select.values = 'a';
    expect([select.values, takeWarnings()]).to.eql([
      ['b'],
      ['<search-select> values must be an array; ignoring it'],
    ]);
  });

  it('renders only the rows in view, wherever it is scrolled', async () => {
    const { select, active } = await mountSelect('value="7000"', '', {
      items: customers(0, 10_000),
    });
    const list = part(select, 'list');
    await press('ArrowDown');
    await until(() => active() === 'Customer 7000');
    for (const fraction of [0.25, 1, 0]) {
      await nextFrame();
      await nextFrame();
      list.scrollTop = list.scrollHeight * fraction;
      const inView = () => {
        const { left, top, height } = list.getBoundingClientRect();
        return select.shadowRoot
          .elementFromPoint(left + 20, top + height / 2)
          ?.closest('[role=option]');
      };
      await until(() => Math.abs(inView()?.ariaPosInSet - 10_000 * fraction) < 30);
      expect([textOf(inView()), inView().ariaSetSize]).to.eql([
        `Customer ${inView().ariaPosInSet - 1}`,
        '10000',
      ]);
      expect(parts(select, 'option')).to.have.length.below(40);
    }
  });
});

it('a value that is set before its option is added gets that option', async () => {
  const { root } = await mount('');
  const select = Object.assign(document.createElement('search-select'), { value: 'b' });
  select.append(new Option('Ant', 'a'), new Option('Bee', 'b'));
  root.append(select);
  await select.updateComplete;
  expect([part(select, 'input').value, select.lastChild.selected]).to.eql(['Bee', true]);
});

it('values keep the order in which they were set', async () => {
  const { element } = await mount('<search-select multiple></search-select>');
  Object.assign(element, { items: ['a', 'b', 'c'], values: ['a', 'c'] });
  element.values = ['b', 'c'];
  expect(element.values).to.eql(['b', 'c']);
});

it('a typed tag is added beside a longer one, and a second Enter removes none', async () => {
  const { element } = await mount(
    '<search-select multiple creatable view="docked"><option selected>javascript</option></search-select>',
  );
  element.focus();
  await press(...'java');
  await settle();
  await press('Enter', 'Enter');
  expect([element.values, element.open]).to.eql([['javascript', 'java'], false]);
});
