// What the five controls that save themselves have in common.
import '../../../src/index.ts';
import { fail, handleErrors, never } from '../../support/actions.js';
import {
  clock,
  expect,
  is,
  mount,
  part,
  record,
  settle,
  sleep,
  spoken,
  textOf,
} from '../../support/page.js';
import { press } from '../../support/user.js';

const OPTIONS = '<option selected>a</option><option>b</option>';
const RADIOS =
  '<input type="radio" name="q" value="a" checked><input type="radio" name="q" value="b">';
const toggle = {
  child: '<input type="checkbox">',
  property: 'checked',
  values: [false, true],
  there: [' '],
  back: [' '],
};

/** For each: its content, its two values, and the keys that lead from one to the other. */
const CONTROLS = {
  'async-switch': toggle,
  'async-checkbox': toggle,
  'async-choice': {
    bare: OPTIONS,
    child: RADIOS,
    values: ['a', 'b'],
    there: ['ArrowDown'],
    back: ['ArrowUp'],
  },
  'debounced-slider': {
    child: '<input type="range">',
    values: ['50', '51'],
    there: ['ArrowUp'],
    back: ['ArrowDown'],
  },
  'search-select': {
    bare: OPTIONS,
    child: `<select>${OPTIONS}</select>`,
    values: ['a', 'b'],
    there: [' ', 'ArrowDown', 'Enter'],
    back: [' ', 'ArrowUp', 'Enter'],
  },
};

for (const [tag, { bare = '', child, property = 'value', values, there, back }] of Object.entries(
  CONTROLS,
)) {
  for (const [way, content] of Object.entries({ bare, wrapped: child })) {
    describe(`<${tag}>, ${way}, with an action`, () => {
      const [first, second] = values;
      async function mountSaving(save) {
        const { element, root } = await mount(`<${tag} label="It" delay="0">${content}</${tag}>`);
        const sent = [];
        element.action = ({ value }) => (sent.push(value), save());
        handleErrors(root);
        element.focus();
        await press(...there);
        await clock.tickAsync(0);
        return { element, root, sent };
      }

      it('shows a change at once, and progress only when that is slow', async () => {
        const { element, sent } = await mountSaving(() => sleep(300));
        expect([element[property], sent, element.state, part(element, 'spinner')]).to.eql([
          second,
          [second],
          'loading',
          null,
        ]);
        await clock.tickAsync(200);
        expect([!!part(element, 'spinner'), is(element, 'disabled')]).to.eql([true, false]);
        await clock.tickAsync(100);
        expect([element.state, spoken(element)]).to.eql(['success', 'Saved']);
        await settle();
        expect([element.state, part(element, 'spinner')]).to.eql(['ready', null]);
      });

      it('sends a further change only after the live save', async () => {
        const { element, sent } = await mountSaving(() => sleep(300));
        await press(...back);
        await clock.tickAsync(299);
        expect([element[property], sent]).to.eql([first, [second]]);
        await settle();
        expect(sent).to.eql([second, first]);
      });

      it('goes back after a failure, tells bindings, and says so until the next change', async () => {
        const { element, root, sent } = await mountSaving(() => sleep(100).then(fail));
        const events = record(root, 'input', 'change');
        await settle();
        expect([element[property], events, sent]).to.eql([first, ['input', 'change'], [second]]);
        expect([textOf(part(element, 'error')), spoken(element)]).to.eql([
          'Not saved',
          'Not saved',
        ]);
        element.action = never;
        await press(...there);
        await clock.tickAsync(0);
        expect([element[property], part(element, 'error')]).to.eql([second, null]);
      });

      it('takes a timeout and a refusing Response for failures', async () => {
        const { element } = await mountSaving(() => new Response('', { status: 500 }));
        await settle();
        expect(element[property]).to.equal(first);
        Object.assign(element, { timeout: 50, action: never });
        await press(...there);
        await settle();
        expect(element[property]).to.equal(first);
      });

      it('keeps what code sets in mid-save through a late failure', async () => {
        const { element } = await mountSaving(() => sleep(100).then(fail));
        element[property] = first;
        element[property] = second;
        await settle();
        expect(element[property]).to.equal(second);
      });
    });
  }
}
