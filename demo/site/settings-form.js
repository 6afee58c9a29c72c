import { html } from 'lit';
import { COUNTRIES } from '../data/countries.js';
import { saveAs } from '../data/records.js';

/** A settings form, in whatever skin surrounds it. */
export const settingsForm = (name) => html`
  <async-form autosave data-record=${name} .action=${saveAs(name)}>
    <form class="settings-form">
      <debounced-input label="Username" hint="“admin” is taken"
        ><input name="username" value="kestrel" autocomplete="off"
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
