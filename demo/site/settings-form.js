import { html } from 'lit';
import { api } from '../data/api.js';
import { COUNTRIES } from '../data/countries.js';

const save = ({ formData, signal }) => api('save', { body: formData, signal });

/** The form that the README opens with, in whatever skin surrounds it. */
export const settingsForm = () => html`
  <async-form autosave .action=${save}>
    <form class="settings-form">
      <debounced-input label="Display name"
        ><input name="name" value="kestrel" autocomplete="off"
      /></debounced-input>
      <search-select name="country" label="Country" value="PT" .items=${COUNTRIES}></search-select>
      <async-choice name="digest" aria-label="Digest" variant="segmented">
        <option selected>Daily</option>
        <option>Weekly</option>
        <option>Never</option>
      </async-choice>
      <debounced-slider label="Volume"
        ><input type="range" name="volume" value="40"
      /></debounced-slider>
      <div class="row spread">
        <async-switch label="Email me"><input type="checkbox" name="notify" /></async-switch>
        <async-button><button>Save</button></async-button>
      </div>
    </form>
  </async-form>
`;
