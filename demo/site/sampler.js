import { html } from 'lit';
import { api } from '../data/api.js';
import { preloadCities, searchCities } from '../data/cities.js';

const save = ({ signal }) => api('save', { body: '', signal });
const fail = ({ signal }) => api('save', { query: { fail: 1 }, body: '', signal });

/** The button shows the failure, and there is no more to say about it. */
const handled = (event) => event.preventDefault();

/** A search, a field and buttons, all working, in whatever skin surrounds them. */
export const sampler = () => html`
  <div class="sampler" @action-error=${handled}>
    <search-anchor
      label="Search every city"
      delay="0"
      .source=${searchCities}
      @focusin=${preloadCities}
    ></search-anchor>
    <debounced-input
      label="Email"
      type="email"
      placeholder="you@example.com"
      hint="Checked once you pause"
      clearable
    ></debounced-input>
    <div class="row">
      <async-button .action=${save}>Save</async-button>
      <async-button variant="tonal" morph .action=${save}>Send</async-button>
      <async-button variant="outlined" .action=${fail}>Fail</async-button>
    </div>
  </div>
`;
