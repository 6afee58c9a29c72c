import { html } from 'lit';
import { api } from '../data/api.js';
import { PageElement } from '../site/page-element.js';

const CHUNK_BYTES = 200_000;
const SAMPLE_BYTES = 4_000_000;

/** With a server of its own, a page would set `url` in place of this. A static host has none. */
async function upload({ file, signal, progress }) {
  for (let sent = 0; sent < file.size; progress(sent / file.size)) {
    const body = file.slice(sent, sent + CHUNK_BYTES);
    sent += (await api('upload', { body, signal })).received;
  }
  return file.name;
}

class SceneUpload extends PageElement {
  #addSample() {
    const field = this.querySelector('async-upload');
    field.files = [...field.files, new File([new Uint8Array(SAMPLE_BYTES)], 'sample.bin')];
  }

  render() {
    return html`
      <async-upload label="Files" multiple .action=${upload}></async-upload>
      <div class="row">
        <debounced-button variant="text" @click=${this.#addSample}>Add a sample</debounced-button>
      </div>
    `;
  }
}

customElements.define('scene-upload', SceneUpload);
