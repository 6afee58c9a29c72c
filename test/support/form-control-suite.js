import {
  clock,
  controlOf,
  expect,
  hasFocus,
  mount,
  recordSubmits,
  takeWarnings,
  until,
} from './page.js';
import { click, press, type } from './user.js';

const dataOf = (form) => `${new URLSearchParams(new FormData(form))}`;

/** What every one of our elements does as a form control: bare, or around the native tag `wraps`. */
export function formControlSuite(
  tag,
  {
    attributes = '',
    holdsText = false,
    duration = 'delay',
    wraps = '',
    type: inputType,
    content = '',
    value = 'v',
  } = {},
) {
  function control(more = '') {
    if (!wraps) return `<${tag} id="it" ${attributes} ${more}>${content}</${tag}>`;
    const text = wraps === 'textarea' ? (/value="(.*?)"/.exec(more)?.[1] ?? '') : content;
    const child = `<${wraps} ${inputType ? `type="${inputType}"` : ''} ${more}>${wraps === 'input' ? '' : `${text}</${wraps}>`}`;
    return `<${tag} id="it" ${attributes}>${child}</${tag}>`;
  }
  /** What the form knows, and where the page puts `name`, `form` and the constraints. */
  const ownerOf = (element) => (wraps ? element.querySelector(wraps) : element);
  /** What takes the focus. In a group of radios, that is not what has the name. */
  const stopOf = (element) =>
    controlOf(element).querySelector(':checked') ??
    controlOf(element).querySelector('input') ??
    controlOf(element);
  const namedOf = (element) =>
    element.shadowRoot.querySelector('[role=radiogroup]') ?? controlOf(element);
  const descriptionOf = (native) =>
    native.hasAttribute('aria-description')
      ? [native.ariaDescription]
      : native.ariaDescribedByElements.map((it) => it.textContent);

  describe(`<${tag} ${attributes}> as a form control ${wraps && `around <${wraps}>`}`, () => {
    it('belongs to the form around it, or to the one that it names', async () => {
      const { it, near, far } = await mount(
        `<form id="near">${control('name="q"')}</form><form id="far"></form>`,
      );
      expect(it.form === near && near.elements.q === ownerOf(it)).to.equal(true);
      ownerOf(it).setAttribute('form', 'far');
      expect(it.form === far).to.equal(true);
    });

    it('takes the focus by focus(), by Tab and by its label', async () => {
      const { it, before, label } = await mount(
        `<input id="before">${control()}<label id="label" for="it">Name</label>`,
      );
      for (const act of [() => it.focus(), () => press('Tab'), () => click(label)]) {
        before.focus();
        await act();
        expect(hasFocus(stopOf(it)), `${act}`).to.equal(true);
      }
      if (wraps) {
        label.htmlFor = ownerOf(it).id = 'native';
        // Firefox renews a list of labels only when the tree changes.
        it.after(label);
      }
      expect([...it.labels]).to.eql([label]);
    });

    it('takes the focus by autofocus', async () => {
      document.activeElement.blur();
      const { it } = await mount(control('autofocus'));
      await until(() => hasFocus(stopOf(it)));
    });

    it('is named and described from outside its shadow root, live', async () => {
      const { it } = await mount(
        `<label for="it">By label</label>${control()}<p id="other">By reference</p>`,
      );
      expect(namedOf(it).ariaLabel).to.equal('By label');
      it.setAttribute('aria-label', 'By attribute');
      await clock.tick(0);
      expect(namedOf(it).ariaLabel).to.equal('By attribute');
      it.setAttribute('aria-labelledby', 'other');
      it.setAttribute('aria-describedby', 'other');
      await clock.tick(0);
      expect(namedOf(it).ariaLabel).to.equal('By reference');
      expect(descriptionOf(stopOf(it))).to.include('By reference');
    });

    it('is off inside a disabled fieldset, and on again after', async () => {
      const {
        it,
        set,
        before,
        after,
        element: form,
      } = await mount(
        `<form><input id="before"><fieldset id="set" disabled>${control('name="q" value="v"')}</fieldset><input id="after"></form>`,
      );
      before.focus();
      await press('Tab');
      it.focus();
      expect([hasFocus(after), dataOf(form), it.willValidate]).to.eql([true, '', false]);
      set.disabled = false;
      it.focus();
      expect(hasFocus(stopOf(it))).to.equal(true);
    });

    it('blocks its form with a custom error', async () => {
      const { it, element: form } = await mount(`<form>${control()}</form>`);
      it.setCustomValidity('No');
      expect([form.checkValidity(), it.validity.customError, it.validationMessage]).to.eql([
        false,
        true,
        'No',
      ]);
      it.setCustomValidity('');
      expect([form.checkValidity(), it.reportValidity()]).to.eql([true, true]);
    });

    it('takes properties that were set before the upgrade', async () => {
      const { root } = await mount('');
      const template = Object.assign(document.createElement('template'), { innerHTML: control() });
      const element = Object.assign(template.content.firstChild, {
        name: 'early',
        value,
        platform: 'fluent',
        [duration]: 5,
      });
      root.append(element);
      await clock.tick(0);
      expect([element.getAttribute('name'), element.value, element.skin, element[duration]]).to.eql(
        ['early', value, 'fluent', 5],
      );
    });

    it('falls back to the default for nonsense, with one warning', async () => {
      const { it } = await mount(control());
      const initial = it[duration];
      for (const value of ['5', 'soon', 'soon']) it.setAttribute(duration, value);
      expect(it[duration]).to.equal(initial);
      expect(takeWarnings()).to.eql([`<${tag}> ${duration}="soon" is not valid; using ${initial}`]);
      it.setAttribute(duration, '5');
      it.removeAttribute(duration);
      expect(it[duration]).to.equal(initial);
    });

    if (!holdsText) return;

    it('gives the form its text at once, and resets to its attribute', async () => {
      const { it, element: form } = await mount(
        `<form>${control('name="q" value="first"')}</form>`,
      );
      expect(dataOf(form)).to.equal('q=first');
      it.value = 'a';
      ownerOf(it).name = 'r';
      expect(dataOf(form)).to.equal('r=a');
      it.focus();
      it.setSelectionRange(1, 1);
      await type('b');
      expect(dataOf(form)).to.equal('r=ab');
      form.reset();
      expect([it.value, controlOf(it).value, dataOf(form)]).to.eql(['first', 'first', 'r=first']);
    });

    it('fires input and change as a native field does, and neither for a property', async () => {
      const { it, root, after } = await mount(`${control()}<input id="after">`);
      const seen = [];
      for (const name of ['input', 'change'])
        root.addEventListener(name, ({ target }) => seen.push(`${name} ${target.value}`));
      it.value = 'x';
      it.value = '';
      it.focus();
      await type('ab');
      after.focus();
      await clock.tick(0);
      expect(seen).to.eql(['input a', 'input ab', 'change ab']);
    });

    it('keeps its form from submitting while required and empty', async () => {
      const { it, element: form } = await mount(`<form>${control('name="q" required')}</form>`);
      const submits = recordSubmits(form);
      form.requestSubmit();
      expect([submits, it.validity.valueMissing, hasFocus(stopOf(it))]).to.eql([[], true, true]);
      it.value = 'v';
      form.requestSubmit();
      expect(submits).to.eql(['q=v']);
    });

    it('counts required at once, when inserted and when set', async () => {
      const { element: form } = await mount('<form></form>');
      form.innerHTML = control('required');
      expect(form.checkValidity()).to.equal(false);
      await clock.tick(0);
      ownerOf(form.firstChild).required = false;
      expect(form.checkValidity()).to.equal(true);
    });

    it('leaves no timer when removed, and works after a move', async () => {
      const { it, root } = await mount(control());
      it.focus();
      await type('a');
      it.remove();
      await clock.tick(0);
      expect(clock.pending).to.equal(0);
      root.append(it);
      it.focus();
      it.setSelectionRange(1, 1);
      await type('b');
      expect(it.value).to.equal('ab');
    });
  });
}
