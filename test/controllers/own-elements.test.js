import { html, LitElement } from 'lit';
import {
  ActionController,
  AsyncAction,
  DebounceController,
  SearchController,
} from '../../src/controllers/index.ts';
import { clock, expect, mount, settle, sleep, textOf } from '../support/page.js';
import { click, type } from '../support/user.js';

class FruitPicker extends LitElement {
  query = '';
  drafts = [];
  search = new SearchController(this, () => ({ query: this.query, items: ['Apple', 'Pear'] }));
  draft = new DebounceController(this, { delay: 100 });
  saving = new ActionController(this, new AsyncAction(() => sleep(50)));

  onInput({ target }) {
    this.query = target.value;
    this.draft.call(() => this.drafts.push(this.query));
  }

  render() {
    return html`
      <input @input=${this.onInput} />
      <button @click=${() => this.saving.run()}>${this.saving.action.state}</button>
      <p>${this.search.hits.map(({ item }) => item)} ${this.draft.pending ? '…' : ''}</p>
    `;
  }
}
customElements.define('fruit-picker', FruitPicker);

describe('the controllers in an element of one’s own', () => {
  it('search, debounce and run an action, rendering the host as they go', async () => {
    const { element } = await mount('<fruit-picker></fruit-picker>');
    const [input, button, result] = element.shadowRoot.children;
    input.focus();
    await type('paer');
    expect(textOf(result)).to.equal('Pear …');
    await settle();
    expect([textOf(result), element.drafts]).to.eql(['Pear', ['paer']]);
    await click(button);
    expect(textOf(button)).to.equal('loading');
    await clock.tick(50);
    expect(textOf(button)).to.equal('success');
  });
});
