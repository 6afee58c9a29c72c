import { DebouncePool } from 'attune-elements';
import { html, nothing } from 'lit';
import { api } from '../data/api.js';
import { PageElement } from '../site/page-element.js';

const FIELDS = { title: 'Title', tags: 'Tags', body: 'Text' };

class SceneEditor extends PageElement {
  static properties = { draft: { state: true }, statuses: { state: true } };

  #pool = new DebouncePool({ delay: 1500, maxWait: 6000 });

  constructor() {
    super();
    this.statuses = {};
  }

  connectedCallback() {
    super.connectedCallback();
    document.addEventListener('visibilitychange', this.#flushIfHidden);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    document.removeEventListener('visibilitychange', this.#flushIfHidden);
  }

  async firstUpdated() {
    this.draft = await api('draft').catch(() => ({}));
  }

  #flushIfHidden = () => document.hidden && this.#pool.flushAll();

  #report(field, status) {
    this.statuses = { ...this.statuses, [field]: status };
  }

  #retry() {
    for (const field of this.querySelectorAll('debounced-input'))
      if (this.statuses[field.name] === 'Not saved') this.#onInput({ target: field });
    this.#pool.flushAll();
  }

  #onInput({ target: { name: field, value } }) {
    this.#report(field, 'Edited');
    this.#pool.call(field, async () => {
      this.#report(field, 'Saving…');
      // keepalive lets the request outlive a tab that is closing. Browsers allow it 64 kB in all.
      const keepalive = new Blob([value]).size < 20_000;
      const status = await api('draft', { query: { field }, body: value, keepalive }).then(
        () => 'Saved',
        () => 'Not saved',
      );
      if (!this.#pool.obtain(field).isPending) this.#report(field, status);
    });
  }

  render() {
    const hasFailed = Object.values(this.statuses).includes('Not saved');
    const retry = html`<div class="row">
      <debounced-button variant="text" @click=${this.#retry}>Retry</debounced-button>
    </div>`;
    return [this.#renderFields(), hasFailed ? retry : nothing];
  }

  #renderFields() {
    return Object.entries(FIELDS).map(
      ([name, label]) => html`
        <debounced-input
          name=${name}
          label=${label}
          hint=${this.statuses[name] ?? 'No changes'}
          rows="4"
          ?multiline=${name === 'body'}
          ?readonly=${!this.draft}
          .value=${this.draft?.[name] ?? ''}
          @input=${this.#onInput}
        ></debounced-input>
      `,
    );
  }
}

customElements.define('scene-editor', SceneEditor);
