import { DebouncePool } from 'attune-elements';
import { html } from 'lit';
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

  #onInput({ target: { name: field, value } }) {
    this.#report(field, 'Edited');
    this.#pool.call(field, async () => {
      this.#report(field, 'Saving…');
      // keepalive lets the request outlive a tab that is closing.
      const status = await api('draft', { query: { field }, body: value, keepalive: true }).then(
        () => 'Saved',
        () => 'Not saved',
      );
      if (!this.#pool.obtain(field).isPending) this.#report(field, status);
    });
  }

  render() {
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
