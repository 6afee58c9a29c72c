import { html } from 'lit';
import { api } from '../data/api.js';
import { PageElement } from '../site/page-element.js';

const CHUNK_BYTES = 200_000;
const SAMPLE_BYTES = 4_000_000;

const size = (bytes) =>
  bytes && bytes < 100_000 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

class SceneUpload extends PageElement {
  static properties = { file: { state: true }, sent: { state: true }, outcome: { state: true } };

  constructor() {
    super();
    this.file = new File([new Uint8Array(SAMPLE_BYTES)], 'sample.bin');
    this.sent = 0;
  }

  // fetch() tells nothing of an upload's progress, so the file goes in chunks.
  #upload = async ({ signal, progress }) => {
    const { file } = this;
    this.#begin(file);
    while (this.sent < file.size) {
      const body = file.slice(this.sent, this.sent + CHUNK_BYTES);
      const { received } = await api('upload', { body, signal });
      signal.throwIfAborted();
      this.sent += received;
      progress(this.sent / file.size);
    }
  };

  #begin(file) {
    this.file = file;
    this.sent = 0;
    this.outcome = '';
  }

  #choose({ target: { files } }) {
    if (!files.length) return;
    this.querySelector('async-button').reset();
    this.#begin(files[0]);
  }

  #onError(event) {
    event.preventDefault();
    this.outcome = 'Failed';
  }

  render() {
    const { file, sent, outcome } = this;
    return html`
      <div class="file">
        <strong><bdi>${file.name}</bdi></strong>
        <p class="status">${outcome ? `${outcome}: ` : ''}${size(sent)} of ${size(file.size)}</p>
        <async-progress .value=${sent / (file.size || 1)} aria-label="Uploaded"></async-progress>
      </div>
      <div class="row">
        <async-button
          abortable
          .action=${this.#upload}
          @action-success=${() => (this.outcome = 'Done')}
          @action-abort=${() => (this.outcome = 'Cancelled')}
          @action-error=${this.#onError}
          >Upload</async-button
        >
        <debounced-button variant="text" @click=${() => this.querySelector('input').click()}
          >Choose a file</debounced-button
        >
        <input type="file" hidden @change=${this.#choose} />
      </div>
    `;
  }
}

customElements.define('scene-upload', SceneUpload);
