// The pieces that elements are made of, each in an element that is none of ours.
import { html, unsafeCSS } from 'lit';
import { TextControlController } from '../../../src/controllers/native-control/text-control.ts';
import { ListController } from '../../../src/controllers/combobox/list.ts';
import { AttuneElement } from '../../../src/elements/base/attune-element.ts';
import { renderNote, renderShell } from '../../../src/elements/base/field/shell.ts';
import listSheets from '../../../src/elements/base/combobox/list.css?sheets';
import { renderList } from '../../../src/elements/base/combobox/template.ts';
import '../../../src/index.ts';
import { expect, hasFocus, isShown, mount, part, parts, textOf } from '../../support/page.js';
import { click, press, type } from '../../support/user.js';

class PlainSign extends AttuneElement {
  constructor() {
    super('async-button');
  }

  render() {
    return renderShell({
      label: this.localizer.get('search'),
      control: html`<meter id="control"></meter>`,
      below: renderNote({ hint: 'Hint', error: 'Too low' }),
    });
  }
}

class FruitPicker extends AttuneElement {
  static styles = listSheets.map(unsafeCSS);
  static properties = { open: {}, view: {} };

  list = new ListController(this, {
    skins: this.skins,
    onChoose: (fruit) => (this.control.enter(fruit), this.close()),
    onSubmit: () => {},
  });
  control = new TextControlController(this, {
    kind: 'combobox',
    internals: this.internals,
    attributes: () => this.list.comboboxAttributes(),
    onValue: () => (this.open = true),
    onKey: (event) => this.list.handleKey(event),
  });

  constructor() {
    super('search-anchor');
  }

  show() {
    this.open = true;
    this.renderNow();
  }

  close() {
    this.open = false;
  }

  get cssStates() {
    return this.list.states;
  }

  willUpdate() {
    const { value } = this.control;
    const fruits = ['apple', 'apricot', 'pear'].filter((fruit) => fruit.startsWith(value));
    this.list.setRows(fruits, `${fruits}`, () => -1);
  }

  firstUpdated() {
    this.control.listenToUser();
  }

  render() {
    const { skins, localizer, control } = this;
    const row = (fruit) => ({ kind: 'item', content: fruit });
    return renderList(this.list, { skin: skins.current, localizer, row, bar: control.content });
  }
}

customElements.define('plain-sign', PlainSign);
customElements.define('fruit-picker', FruitPicker);

it('the base class gives a skin and words, and the shell a label and a note, with no form control', async () => {
  const { element: form, sign } = await mount(
    '<form platform="fluent"><plain-sign id="sign"></plain-sign></form>',
  );
  expect([sign.skin, form.elements.length, 'validity' in sign]).to.eql(['fluent', 0, false]);
  expect(['label', 'error'].map((name) => textOf(part(sign, name)))).to.eql(['Search', 'Too low']);
});

for (const view of ['docked', 'inline', 'fullscreen']) {
  it(`the list gives a second element its rows, keys and ${view} view`, async () => {
    const { element } = await mount(`<fruit-picker view="${view}"></fruit-picker>`);
    const input = part(element, 'input');
    await click(input);
    await type('ap');
    await press('ArrowUp');
    expect([parts(element, 'item').map(textOf), textOf(input.ariaActiveDescendantElement)]).to.eql([
      ['apple', 'apricot'],
      'apricot',
    ]);
    expect(part(element, 'dialog').open).to.equal(view === 'fullscreen');
    await press('Enter');
    expect([input.value, element.open, hasFocus(input)]).to.eql(['apricot', false, true]);
    await press('ArrowDown', 'Escape');
    expect(isShown(part(element, 'list'))).to.equal(false);
  });
}

describe('render()', () => {
  for (const [tag, change] of Object.entries({
    'async-button': { disabled: true, loading: true, morph: true },
    'debounced-button': { disabled: true, disabledReason: 'No' },
    'debounced-input': { disabled: true, value: 'a', multiline: true },
    'search-anchor': { open: true, value: 'a', view: 'fullscreen' },
  })) {
    it(`changes nothing in <${tag}>`, async () => {
      const { element } = await mount(`<${tag}></${tag}>`);
      Object.assign(element, change);
      const snapshot = () => [
        [...element.internals.states],
        element.outerHTML,
        element.shadowRoot.innerHTML,
        JSON.stringify(element.render(), (key, value) => (key === 'strings' ? 0 : value)),
      ];
      const states = [...element.internals.states];
      expect(snapshot()).to.eql(snapshot());
      expect([...element.internals.states]).to.eql(states);
      await element.updateComplete;
      expect([...element.internals.states]).not.to.eql(states);
    });
  }
});
