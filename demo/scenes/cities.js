import { html } from 'lit';
import { api } from '../data/api.js';
import { indexFor, preloadCities, refreshWhenLoaded } from '../data/cities.js';
import { figures } from '../site/controls.js';
import { PageElement } from '../site/page-element.js';

const LOG_LENGTH = 5;

/** The three elements together: choose a city, write a note, save both. */
class SceneCities extends PageElement {
  static properties = { count: { state: true }, took: { state: true }, log: { state: true } };

  constructor() {
    super();
    this.log = [];
  }

  async firstUpdated() {
    this.whenSeen(async () => (this.count = (await preloadCities())?.size));
    const { city, title, note } = await api('record', { query: { name: 'trip' } }).catch(
      () => ({}),
    );
    if (city) this.querySelector('search-anchor').selectedItem ??= { id: city, title };
    if (note) this.querySelector('debounced-input').value ||= note;
  }

  #search = async (query) => {
    const index = await indexFor(query);
    const start = performance.now();
    const hits = index.search(query);
    this.took = performance.now() - start;
    this.count = index.size;
    return hits.map((hit) => hit.item);
  };

  #save = ({ formData, signal }) => {
    const { selectedItem } = this.querySelector('search-anchor');
    const trip = { ...Object.fromEntries(formData), title: selectedItem?.title };
    const query = { name: 'trip', fail: formData.get('fail') ?? '' };
    return api('record', { query, body: JSON.stringify(trip), signal });
  };

  #note({ type }, text) {
    this.log = [{ type, text }, ...this.log].slice(0, LOG_LENGTH);
  }

  #onError(event) {
    event.preventDefault();
    this.#note(event, event.detail.error.message);
  }

  render() {
    return html`
      <form class="stack">
        <search-anchor
          name="city"
          label="City"
          placeholder="Search every city"
          value-field="id"
          delay="0"
          history-key="cities"
          .source=${this.#search}
          @focusin=${refreshWhenLoaded}
          @search-submit=${(event) => event.preventDefault()}
          @item-select=${(event) => this.#note(event, `${event.detail.item.title}, ${event.detail.item.subtitle}`)}
        ></search-anchor>
        <debounced-input
          name="note"
          label="Note"
          hint="Reported once you pause"
          maxlength="80"
          clearable
          @debounced-change=${(event) => this.#note(event, event.detail.value)}
        ></debounced-input>
        <div class="row">
          <async-button
            type="submit"
            .action=${this.#save}
            @action-success=${(event) => this.#note(event, `Save number ${event.detail.result.id}`)}
            @action-error=${this.#onError}
            >Save trip</async-button
          >
          <async-checkbox name="fail">Make the server fail</async-checkbox>
        </div>
      </form>
      <div class="readout">
        ${figures({
          Cities: this.count?.toLocaleString('en') ?? '…',
          'Last query': this.took?.toFixed(1).concat(' ms'),
        })}
        <div class="log" role="log" aria-label="Events">
          ${
            this.log.length
              ? this.log.map(
                  ({ type, text }) => html`<p><code>${type}</code><bdi>${text}</bdi></p>`,
                )
              : html`<p>Events appear here as they fire.</p>`
          }
        </div>
      </div>
    `;
  }
}

customElements.define('scene-cities', SceneCities);
