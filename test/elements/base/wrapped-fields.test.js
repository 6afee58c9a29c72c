import '../../../src/index.ts';
import { compose, confirm } from '../../support/ime.js';
import {
  clock,
  expect,
  finishMotion,
  hasFocus,
  is,
  isShown,
  mount,
  part,
  parts,
  record,
  recordSubmits,
  settle,
  textOf,
} from '../../support/page.js';
import { CITIES } from '../../support/search.js';
import { click, press, type } from '../../support/user.js';

async function wrap(tag, attributes = '', content = '<input id="native" name="q">') {
  const page = await mount(
    `<form id="form"><${tag} id="it" ${attributes}>${content}</${tag}><button id="go">Go</button></form>`,
  );
  return { ...page, submits: recordSubmits(page.form) };
}

for (const tag of ['debounced-input', 'search-anchor']) {
  const field = (attributes = '', content) => wrap(tag, `view="docked" ${attributes}`, content);

  describe(`<${tag}> around the page's input @form`, () => {
    it('leaves the form to the child, though it has a name of its own', async () => {
      const { it, native, submits } = await field('name="other"');
      await click(it);
      await type('ab');
      await press('Enter');
      expect([submits, it.value, hasFocus(native), is(it, 'wrapped')]).to.eql([
        ['q=ab'],
        'ab',
        true,
        true,
      ]);
      expect(it.shadowRoot.querySelector('input')).to.equal(null);
    });

    it('shows each way in which code can change the text, and fires no event', async () => {
      const { it, native, form } = await field();
      const events = record(form, 'input', 'change', 'debounced-change');
      for (const [change, text] of [
        [() => (native.defaultValue = 'a'), 'a'],
        [() => (native.value = ''), ''],
        [() => native.setRangeText('b'), 'b'],
        [() => (it.value = ''), ''],
        [() => form.reset(), 'a'],
      ]) {
        change();
        await settle();
        expect([it.value, native.value, is(it, 'populated')], `${change}`).to.eql([
          text,
          text,
          !!text,
        ]);
      }
      expect(events).to.eql([]);
    });

    it('follows the reset of a form that only the child names', async () => {
      const { it, native, root } = await field('', '<input id="native" form="far">');
      const far = root.appendChild(Object.assign(document.createElement('form'), { id: 'far' }));
      native.value = 'a';
      await settle();
      far.reset();
      await settle();
      expect(is(it, 'populated')).to.equal(false);
    });

    it('takes a child that comes late, with the text and focus so far', async () => {
      const { it, form } = await field('name="q"', '');
      it.focus();
      await type('ab');
      it.innerHTML = '<input name="q">';
      await clock.tick(0);
      await press('End', 'c');
      expect([...new FormData(form)]).to.eql([['q', 'abc']]);
    });

    it('takes a new child, and gives the old one back as it was', async () => {
      const { it, native } = await field('label="Name" error="No" disabled');
      const next = Object.assign(document.createElement('input'), { value: 'next' });
      native.replaceWith(next);
      await clock.tick(0);
      native.value = 'old';
      expect([native.outerHTML, it.value, next.disabled]).to.eql([
        '<input id="native" name="q">',
        'next',
        true,
      ]);
    });

    it('takes neither a slotted nor a hidden input', async () => {
      const { it } = await field('', '<input slot="suffix"><input type="hidden">');
      expect(is(it, 'wrapped')).to.equal(false);
    });

    it('lends a name, a description and its error, and leaves the page’s own be', async () => {
      const { it, native } = await field('label="Name" hint="Hint"');
      expect([native.ariaLabel, native.ariaDescription]).to.eql(['Name', 'Hint']);
      native.ariaLabel = 'Own';
      native.ariaInvalid = 'false';
      it.error = 'No';
      await clock.tick(0);
      expect([native.ariaLabel, native.ariaDescription, native.ariaInvalid]).to.eql([
        'Own',
        'No',
        'true',
      ]);
      Object.assign(it, { error: '', hint: '' });
      await clock.tick(0);
      expect([native.ariaDescription, native.ariaInvalid]).to.eql([null, 'false']);
    });

    it('knows its loans in a copy of the page', async () => {
      const { it } = await field('error="No"');
      const copy = it.cloneNode(true);
      copy.removeAttribute('error');
      it.replaceWith(copy);
      await clock.tick(0);
      expect(copy.firstChild.ariaInvalid).not.to.equal('true');
    });

    it('is off when the child is, and turns the child off', async () => {
      const { it, native, form } = await field();
      native.disabled = true;
      await clock.tick(0);
      expect(is(it, 'disabled')).to.equal(true);
      native.disabled = false;
      it.disabled = true;
      expect([...new FormData(form)]).to.eql([]);
      it.disabled = false;
      expect([...new FormData(form)]).to.eql([['q', '']]);
    });

    it('shows the child’s constraints and its custom error inline', async () => {
      const { it, native, go, submits } = await field('', '<input id="native" required>');
      await click(go);
      expect([textOf(part(it, 'error')), hasFocus(native), submits]).to.eql([
        native.validationMessage,
        true,
        [],
      ]);
      native.value = 'a';
      native.setCustomValidity('Taken');
      await clock.tick(0);
      expect([textOf(part(it, 'error')), it.validationMessage]).to.eql(['Taken', 'Taken']);
      native.setCustomValidity('');
      await clock.tick(0);
      await click(go);
      expect(submits).to.eql(['']);
    });

    it('clears by its button with one input and one change, which come from the child', async () => {
      const { it, native, form } = await field('clearable', '<input id="native" value="a">');
      const seen = [];
      for (const name of ['input', 'change']) {
        form.addEventListener(name, ({ target }) => seen.push([name, target === native]));
      }
      await click(it);
      await click(part(it, 'clear'));
      await press('Escape', 'Tab');
      expect([native.value, seen]).to.eql([
        '',
        [
          ['input', true],
          ['change', true],
        ],
      ]);
    });

    it('keeps text, focus and caret through the upgrade', async () => {
      const name = `late-${tag}`;
      const { it, native, form } = await wrap(name);
      native.focus();
      await press('a', 'c', 'ArrowLeft');
      const events = record(form, 'change');
      customElements.define(name, class extends customElements.get(tag) {});
      it.view = 'docked';
      await clock.tick(0);
      await press('b', 'Escape', 'Tab');
      expect([it.value, events]).to.eql(['abc', ['change']]);
    });
  });
}

describe('<debounced-input> around the page’s control @form', () => {
  const field = (...markup) => wrap('debounced-input', ...markup);

  it('waits for a pause, a mask and an input method', async () => {
    const { it, native } = await field();
    const changes = record(it, 'debounced-change');
    native.addEventListener('input', () => (native.value = native.value.toUpperCase()));
    native.focus();
    await type('ab');
    await clock.tick(299);
    expect(changes).to.eql([]);
    await settle();
    await compose(native, 'き');
    await settle();
    expect(changes).to.eql([{ value: 'AB' }]);
    await confirm(native);
    await settle();
    expect(changes).to.eql([{ value: 'AB' }, { value: 'き' }]);
  });

  it('shows a <label> child, which names and focuses the control', async () => {
    const { it, native, label } = await field(
      'platform="fluent"',
      '<label id="label" for="native">Name <b>*</b></label><input id="native">',
    );
    await click(label);
    expect([label.assignedSlot.parentNode, isShown(label), hasFocus(native)]).to.eql([
      part(it, 'label'),
      true,
      true,
    ]);
    expect([native.ariaLabel, part(it, 'notch').dataset.label]).to.eql([null, 'Name *']);
  });

  it('focuses the child from the label attribute’s text', async () => {
    const { it, native } = await field('platform="fluent" label="Name"');
    await click(part(it, 'label'));
    expect(hasFocus(native)).to.equal(true);
  });

  it('holds the form for its validator', async () => {
    const { it, native, submits } = await field();
    it.validator = async (value) => (value === 'a' ? 'Taken' : '');
    native.focus();
    await press('a', 'Enter');
    await settle();
    expect([submits, native.validationMessage, textOf(part(it, 'error'))]).to.eql([
      [],
      'Taken',
      'Taken',
    ]);
    await press('b', 'Enter');
    await settle();
    expect(submits).to.eql(['q=ab']);
  });

  it('does not submit when input-submit is prevented', async () => {
    const { it, native, submits } = await field();
    it.addEventListener('input-submit', (event) => event.preventDefault());
    native.focus();
    await press('a', 'Enter');
    expect(submits).to.eql([]);
  });

  it('counts, and takes Ctrl+Enter, in a <textarea>', async () => {
    const { it, native, submits } = await field(
      '',
      '<textarea id="native" maxlength="9"></textarea>',
    );
    native.focus();
    await press('a', 'Enter', 'b', 'Control+Enter');
    expect([textOf(part(it, 'counter')), is(it, 'multiline'), submits]).to.eql(['3/9', true, ['']]);
  });

  it('reveals a password, and hides it again for the submission', async () => {
    const { it, native, form } = await field('', '<input id="native" type="password">');
    const types = [];
    form.addEventListener('submit', () => types.push(native.type));
    native.focus();
    await type('ab');
    await click(part(it, 'reveal'));
    await type('c');
    types.push(native.type);
    await press('Enter');
    expect([types, native.value]).to.eql([['text', 'password'], 'abc']);
  });
});

describe('<search-anchor> around the page’s input @form', () => {
  for (const view of ['docked', 'inline', 'fullscreen']) {
    it(`finds, tells the active row and chooses in the ${view} view`, async () => {
      const { it, native, form } = await wrap('search-anchor', `view="${view}"`);
      const events = record(form, 'change', 'item-select');
      it.items = CITIES;
      await click(it);
      await type('lon');
      await press('ArrowDown', 'ArrowDown');
      finishMotion(it);
      const active = document.getElementById(native.getAttribute('aria-activedescendant'));
      expect([
        native.role,
        native.ariaExpanded,
        textOf(active),
        [...active.parentNode.children].indexOf(active),
      ]).to.eql(['combobox', 'true', 'Londrina Brazil', 1]);
      expect(active.parentNode.id).to.equal(native.getAttribute('aria-controls'));
      await click(part(it, 'item'));
      expect([native.value, it.selectedItem, hasFocus(native), it.children.length]).to.eql([
        'London',
        CITIES[0],
        true,
        1,
      ]);
      await press('Tab');
      expect(events).to.eql(['change', { item: CITIES[0] }]);
    });
  }

  it('takes the options of a <datalist>, and turns the browser’s list off', async () => {
    const { it, native } = await wrap(
      'search-anchor',
      'view="docked"',
      '<label for="native">City</label><input id="native" list="all"><datalist id="all"><option value="Lima"></datalist>',
    );
    native.focus();
    await type('li');
    expect([parts(it, 'title').map(textOf), native.list]).to.eql([['Lima'], null]);
    expect([native.placeholder, native.ariaLabel]).to.eql(['City', 'City']);
  });

  it('posts the choice under its own name, beside the text', async () => {
    const { it, native, submits } = await wrap(
      'search-anchor',
      'name="city" value-field="id" view="docked"',
    );
    it.items = CITIES;
    native.focus();
    await type('sao');
    await press('Enter');
    expect([submits, native.validationMessage]).to.eql([[], 'Choose an item from the list']);
    await press('ArrowDown', 'Enter', 'Enter');
    expect(submits).to.eql(['city=3&q=S%C3%A3o+Paulo']);
  });
});
