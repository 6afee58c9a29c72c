import '../../../src/index.ts';
import { never } from '../../support/actions.js';
import {
  clock,
  expect,
  hasFocus,
  is,
  isShown,
  mount,
  part,
  record,
  recordSubmits,
  rest,
  settle,
  sleep,
} from '../../support/page.js';
import { click, hold, press, release } from '../../support/user.js';

const wrap = (tag, attributes = '', own = '') =>
  mount(
    `<form id="form" style="padding-top:60px"><input id="field" name="a" value="1"><${tag} id="it" ${attributes}><button id="native" name="do" value="save" ${own}>Save</button></${tag}></form>`,
  );

for (const tag of ['async-button', 'debounced-button']) {
  describe(`<${tag}> around the page's button @form`, () => {
    it('submits once for each kind of press, with the child as submitter and no stand-in', async () => {
      const { it, native, field, form } = await wrap(tag, 'type="submit" platform="material"');
      const [submits, clicks] = [recordSubmits(form), record(form, 'click')];
      const { left, top } = it.getBoundingClientRect();
      for (const act of [
        () => click([Math.round(left) + 8, Math.round(top) + 20]),
        () => (it.focus(), press('Enter')),
        () => press(' '),
        () => (field.focus(), press('Enter')),
        () => it.click(),
      ]) {
        await act();
        await settle();
      }
      expect([submits, clicks.length]).to.eql([Array(5).fill('a=1&do=save'), 5]);
      expect([[...it.children], it.value]).to.eql([[native], 'save']);
    });

    it('keeps the child’s type', async () => {
      const { it, field } = await wrap(tag, '', 'type="reset"');
      field.value = '2';
      await click(it);
      expect(field.value).to.equal('1');
    });

    for (const [where, attributes, own] of [
      ['it', 'disabled', ''],
      ['the child', '', 'disabled'],
    ]) {
      it(`submits nothing, and says why, when ${where} is disabled`, async () => {
        const { it, field, form } = await wrap(tag, `disabled-reason="No" ${attributes}`, own);
        const [submits, events] = [recordSubmits(form), record(it, 'disabled-press')];
        await click(it);
        expect([is(it, 'disabled'), isShown(part(it, 'reason'))]).to.eql([true, true]);
        field.focus();
        await press('Enter');
        expect([submits, events]).to.eql([[], [{ reason: 'No' }]]);
      });
    }

    it('ripples, takes a long press and has one Tab stop, with a ring', async () => {
      const { it, native, field } = await wrap(tag, 'platform="material"', 'type="button"');
      const events = record(it, 'long-press');
      await hold(it);
      await clock.tick(500);
      await release();
      expect([events, !!part(it, 'overlay')]).to.eql([['long-press'], true]);
      field.focus();
      await press('Tab');
      expect([hasFocus(native), getComputedStyle(part(it, 'button')).outlineWidth]).to.eql([
        true,
        '3px',
      ]);
    });
  });
}

it('<debounced-button> turns a burst on the page’s button into one late submit', async () => {
  const { it, form } = await wrap('debounced-button', 'edge="trailing"');
  const submits = recordSubmits(form);
  for (let i = 0; i < 3; i++) await click(it);
  expect(submits).to.eql([]);
  await settle();
  expect(submits).to.eql(['a=1&do=save']);
});

describe('<async-button> around the page’s button @form', () => {
  it('runs its action once, with the form’s data, and covers the label', async () => {
    const { it, native } = await wrap('async-button');
    const posted = [];
    it.action = ({ formData }) => (posted.push(`${new URLSearchParams(formData)}`), sleep(900));
    await click(it);
    await clock.tick(600);
    await click(it);
    await rest(it);
    expect([posted, isShown(native), native.ariaDisabled]).to.eql([['a=1&do=save'], false, 'true']);
    await settle();
    await rest(it);
    expect([isShown(native), native.ariaDisabled]).to.eql([true, null]);
  });

  it('is cancelled by a press, but not by Enter in a field', async () => {
    const { it, native, field } = await wrap('async-button', 'abortable');
    it.action = never;
    await click(it);
    await clock.tick(600);
    field.focus();
    await press('Enter');
    expect([it.state, native.ariaLabel]).to.eql(['loading', 'Cancel']);
    await click(it);
    expect(it.state).to.equal('aborted');
  });
});

for (const [way, markup] of Object.entries({
  bare: '<async-button id="it" type="submit">Save</async-button>',
  wrapped: '<async-button id="it"><button>Save</button></async-button>',
})) {
  describe(`a ${way} <async-button> whose form a script of the page sends @form`, () => {
    async function sentBy(mark) {
      const page = await mount(`<form id="form">${markup}<button id="other">Other</button></form>`);
      const submitters = [];
      page.form.addEventListener('submit', (event) => {
        event.preventDefault();
        submitters.push(event.submitter);
        mark(page.form, event.submitter, true);
      });
      return { ...page, submitters, end: () => (mark(page.form, submitters[0], false), settle()) };
    }

    const disable = (_, submitter, isOn) => (submitter.disabled = isOn);
    const markBusy = (form, _, isOn) => (form.ariaBusy = `${isOn}`);

    for (const [sign, mark] of Object.entries({
      'disables the submitter': disable,
      'sets aria-busy': markBusy,
    })) {
      it(`is busy for as long as that ${sign}`, async () => {
        const { it, submitters, end } = await sentBy(mark);
        const states = record(it, 'state-change');
        await click(it);
        await clock.tickAsync(600);
        await click(it);
        expect([it.state, is(it, 'disabled'), !!part(it, 'spinner'), submitters.length]).to.eql([
          'loading',
          false,
          true,
          1,
        ]);
        await end();
        expect(states.map(({ state }) => state)).to.eql(['loading', 'ready']);
      });

      it(`ends its own action though a listener ${sign} for it`, async () => {
        const { it, form } = await mount(`<form id="form">${markup}</form>`);
        it.action = () => sleep(100);
        it.addEventListener('state-change', ({ detail }) =>
          mark(form, it.querySelector('button'), detail.state === 'loading'),
        );
        await click(it);
        await clock.tickAsync(100);
        expect(it.state).to.equal('success');
      });
    }

    it('gives up after 30 s on a submitter that stays disabled', async () => {
      const { it } = await sentBy(disable);
      await click(it);
      await clock.tickAsync(29_999);
      expect(it.state).to.equal('loading');
      await clock.tickAsync(1);
      expect(it.state).to.equal('ready');
    });

    it('shows no spinner for another button’s request', async () => {
      const { it, other } = await sentBy(markBusy);
      await click(other);
      expect(it.state).to.equal('ready');
    });
  });
}
