import '../../../src/index.ts';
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
  SKINS,
  styleOf,
  textOf,
} from '../../support/page.js';
import { click, hold, hover, press, release, type } from '../../support/user.js';

for (const tag of ['async-button', 'debounced-button']) {
  const button = (attributes = '', label = 'Save') =>
    `<${tag} id="it" ${attributes}>${label}</${tag}>`;

  describe(`<${tag}> presses @keys`, () => {
    it('clicks once for the pointer, Enter and Space', async () => {
      const { it, root } = await mount(button());
      const clicks = record(root, 'click');
      for (const act of [() => click(it), () => press('Enter'), () => press(' ')]) {
        it.focus();
        await act();
        await settle();
      }
      expect(clicks).to.have.length(3);
    });

    it('is as wide as its label, unless CSS sets a width', async () => {
      const { it } = await mount(button('platform="material"', 'Go'));
      const short = it.offsetWidth;
      it.textContent = 'A much longer sentence';
      await clock.tick(0);
      expect(it.offsetWidth).to.be.above(short + 80);
      it.style.width = '400px';
      expect(part(it, 'button').offsetWidth).to.equal(400);
    });

    it('is square with an icon alone', async () => {
      const { it } = await mount(
        button('platform="material" aria-label="Add"', '<svg slot="icon"></svg>'),
      );
      expect([
        it.offsetWidth,
        it.offsetHeight,
        is(it, 'icon-only'),
        textOf(part(it, 'button')),
      ]).to.eql([40, 40, true, '']);
    });

    it('shows its icon before its label, and its reason as text', async () => {
      const { it } = await mount(
        button('disabled disabled-reason="<b>No</b>"', 'Save<svg slot="icon"></svg>'),
      );
      const [icon, label] = ['icon', 'label'].map((name) => part(it, name).getBoundingClientRect());
      expect([icon.width > 0, icon.right <= label.left, textOf(part(it, 'reason'))]).to.eql([
        true,
        true,
        '<b>No</b>',
      ]);
    });

    for (const skin of SKINS) {
      it(`gives each variant a look of its own in ${skin}, and is filled by default`, async () => {
        await hover([700, 300]);
        const { root } = await mount(
          ['', 'filled', 'tonal', 'elevated', 'outlined', 'text']
            .map(
              (variant) =>
                `<${tag} platform="${skin}" ${variant && `variant="${variant}"`}>Go</${tag}>`,
            )
            .join(''),
        );
        const [plain, ...looks] = [...root.children].map((element) => {
          const { backgroundColor, borderTopColor, boxShadow } = styleOf(element, 'button');
          return `${backgroundColor} ${borderTopColor} ${boxShadow}`;
        });
        expect([plain, new Set(looks).size]).to.eql([looks[0], 5]);
      });
    }

    it('ripples from the pointer in Material only', async () => {
      const { it } = await mount(button('platform="cupertino" style="width:200px"'));
      const { left, top } = it.getBoundingClientRect();
      await click(it);
      expect(part(it, 'ripple')).to.equal(null);
      it.platform = 'material';
      await rest(it);
      let ripple;
      it.addEventListener('pointerdown', () =>
        it.updateComplete.then(() => (ripple = part(it, 'ripple'))),
      );
      await click([Math.round(left) + 30, Math.round(top) + 20]);
      expect(parseFloat(ripple.style.left)).to.be.closeTo(30, 1);
    });

    it('fires long-press, which can claim the click', async () => {
      const { it } = await mount(button());
      const events = record(it, 'long-press', 'click');
      for (const ms of [499, 500, 500]) {
        await hold(it);
        await clock.tick(ms);
        await release();
        await settle();
        if (events.length === 3)
          it.addEventListener('long-press', (event) => event.preventDefault());
      }
      expect(events).to.eql(['click', 'long-press', 'click', 'long-press']);
    });

    it('fires no long-press once the pointer has moved away', async () => {
      const { it } = await mount(button());
      const events = record(it, 'long-press');
      await hold(it);
      await hover([400, 300]);
      await clock.tick(500);
      await release();
      expect(events).to.eql([]);
    });

    it('explains itself when disabled, to pointer and keyboard', async () => {
      const { it, root, before } = await mount(
        `<p style="height:60px"><input id="before"></p>${button('disabled disabled-reason="Pick a file"')}`,
      );
      const events = record(root, 'click', 'disabled-press');
      const control = part(it, 'button');
      expect([control.ariaDisabled, control.ariaDescribedByElements.map(textOf)]).to.eql([
        'true',
        ['Pick a file'],
      ]);
      before.focus();
      await press('Tab', 'Enter');
      expect([hasFocus(control), isShown(part(it, 'reason'))]).to.eql([true, true]);
      await press('Escape');
      expect(isShown(part(it, 'reason'))).to.equal(false);
      await click(it);
      it.click();
      expect(part(it, 'reason').getBoundingClientRect().bottom).to.be.within(
        1,
        it.getBoundingClientRect().top,
      );
      expect(events).to.eql([{ reason: 'Pick a file' }, { reason: 'Pick a file' }]);
    });

    it('fires disabled-press, and takes no focus, with no reason given', async () => {
      const { it, root } = await mount(button('disabled'));
      const events = record(root, 'click', 'disabled-press');
      await click(it);
      expect([events, hasFocus(it)]).to.eql([[{ reason: '' }], false]);
    });
  });

  describe(`<${tag}> in a form @form`, () => {
    async function inForm(fields, attributes = '') {
      const page = await mount(
        `<form id="form">${fields}${button(`type="submit" name="do" value="save" ${attributes}`)}</form>`,
      );
      return { ...page, submits: recordSubmits(page.form) };
    }

    for (const field of ['input', 'debounced-input']) {
      it(`submits once, with its name and value, on Enter in <${field}>`, async () => {
        const { first, it, submits } = await inForm(
          `<${field} id="first" name="a"></${field}><input name="b">`,
        );
        const clicks = record(it, 'click');
        first.focus();
        await press('x', 'Enter');
        expect([submits, clicks]).to.eql([['a=x&b=&do=save'], ['click']]);
      });
    }

    it('neither submits nor adds to the form with its default type', async () => {
      const { form, it } = await mount(
        `<form id="form">${button('name="do" value="save"')}</form>`,
      );
      const [submits, clicks] = [recordSubmits(form), record(it, 'click')];
      await click(it);
      expect([clicks, submits, [...new FormData(form)]]).to.eql([['click'], [], []]);
    });

    it('takes no press inside a disabled fieldset', async () => {
      const { form, first, it } = await mount(
        `<form id="form"><input id="first"><fieldset disabled>${button('type="submit"')}</fieldset></form>`,
      );
      const [submits, events] = [recordSubmits(form), record(form, 'click', 'disabled-press')];
      await click(it);
      it.click();
      first.focus();
      await press('Enter');
      expect([events, submits]).to.eql([[{ reason: '' }], []]);
    });

    it('is pressed once by its label', async () => {
      const { label, submits } = await inForm('<label id="label" for="it">Send</label>');
      await click(label);
      await settle();
      expect(submits).to.eql(['do=save']);
    });

    it('still submits after its label is replaced, or it is cloned', async () => {
      const { first, it, submits } = await inForm('<input id="first">');
      it.textContent = 'Other';
      await clock.tick(0);
      const clone = it.cloneNode(true);
      it.replaceWith(clone);
      first.focus();
      await press('Enter');
      expect([submits, clone.children.length]).to.eql([['do=save'], 1]);
    });

    it('validates first, and leaves its value out when another button submits', async () => {
      const { first, it, other, submits } = await inForm(
        '<input id="first" name="a" required><button id="other">Other</button>',
      );
      await click(it);
      expect([submits, hasFocus(first)]).to.eql([[], true]);
      await type('x');
      await click(other);
      expect(submits).to.eql(['a=x']);
    });

    it('does not submit when its click is prevented, or it is disabled', async () => {
      const { first, it, root, submits } = await inForm('<input id="first">');
      root.addEventListener('click', (event) => event.preventDefault(), { once: true });
      await click(it);
      await settle();
      it.disabled = true;
      first.focus();
      await press('Enter');
      expect(submits).to.eql([]);
    });

    it('submits the form that it names, and resets one', async () => {
      const { form, first, it } = await mount(
        `<form id="form"><input id="first" name="a" value="1"></form>${button('type="submit" form="form"')}`,
      );
      const submits = recordSubmits(form);
      first.value = '2';
      await click(it);
      await clock.tickAsync(500);
      it.type = 'reset';
      await click(it);
      expect([submits, first.value]).to.eql([['a=2'], '1']);
    });

    it('follows native fields and ours with needs-valid-form, and points to the first invalid one', async () => {
      const { form, first, second, it, submits } = await inForm(
        '<input id="first" required><debounced-input id="second" required></debounced-input>',
        'needs-valid-form',
      );
      await click(it);
      expect([is(it, 'disabled'), hasFocus(first)]).to.eql([true, true]);
      await press('x', 'Enter');
      expect([is(it, 'disabled'), hasFocus(second), submits]).to.eql([true, true, []]);
      for (const [change, disabled] of [
        [() => (second.value = 'y'), false],
        [() => form.insertAdjacentHTML('beforeend', '<input required>'), true],
        [() => form.lastChild.remove(), false],
        [() => form.reset(), true],
      ]) {
        change();
        await settle();
        expect(is(it, 'disabled'), `${change}`).to.equal(disabled);
      }
    });
  });
}
