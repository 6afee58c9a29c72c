import { showConfirm, showToast } from 'attune-elements';
import { html } from 'lit';
import { api } from '../data/api.js';
import { refreshWhenLoaded, searchCities } from '../data/cities.js';
import { COUNTRIES } from '../data/countries.js';
import { loadFrom, saveAs } from '../data/records.js';

const save = ({ signal }) => api('save', { body: '', signal });

async function remove({ currentTarget: anchor }) {
  const question = { title: 'Delete this trip?', confirmLabel: 'Delete', tone: 'danger' };
  if (await showConfirm({ ...question, action: save, anchor })) {
    showToast({ message: 'Trip deleted', action: 'Undo', anchor });
  }
}

/** Every element, all working, in whatever skin surrounds them. */
export const sampler = (name) => html`
  <async-form .action=${saveAs(name)} ${loadFrom(name)}>
    <form class="stack">
      <search-anchor
        name="city"
        label="Search every city"
        delay="0"
        .source=${searchCities}
        @focusin=${refreshWhenLoaded}
        @search-submit=${(event) => event.preventDefault()}
      ></search-anchor>
      <debounced-input
        name="email"
        label="Email"
        type="email"
        hint="Checked once you pause"
        clearable
      ></debounced-input>
      <search-select
        name="countries"
        label="Countries"
        multiple
        value="PT"
        .items=${COUNTRIES}
      ></search-select>
      <async-choice name="transport" aria-label="Class" variant="segmented">
        <option selected>Train</option>
        <option>Ferry</option>
        <option>Plane</option>
      </async-choice>
      <div class="row spread">
        <async-switch name="reminds" checked>Remind me</async-switch>
        <async-checkbox name="returns" checked>Return</async-checkbox>
      </div>
      <debounced-slider name="days" label="Days" min="1" max="30" value="9"></debounced-slider>
      <async-progress label="Packed" value="0.6"></async-progress>
      <div class="row">
        <async-button type="submit">Save</async-button>
        <debounced-button variant="outlined" tone="danger" @click=${remove}
          >Delete</debounced-button
        >
      </div>
    </form>
  </async-form>
`;
