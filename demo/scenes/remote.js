import { html } from 'lit';
import { api } from '../data/api.js';
import { figures, slider } from '../site/controls.js';
import { PageElement } from '../site/page-element.js';

class SceneRemote extends PageElement {
  static properties = {
    latency: { state: true },
    failure: { state: true },
    tally: { state: true },
  };

  constructor() {
    super();
    this.latency = 600;
    this.failure = 0;
    this.tally = { Sent: 0, Answered: 0, Dropped: 0, Failed: 0 };
  }

  #count(name) {
    this.tally = { ...this.tally, [name]: this.tally[name] + 1 };
  }

  #ask = async (q, { signal }) => {
    const { latency, failure } = this;
    this.#count('Sent');
    try {
      const cities = await api('cities', { query: { q, latency, failure }, signal });
      this.#count('Answered');
      return cities;
    } catch (error) {
      this.#count(signal.aborted ? 'Dropped' : 'Failed');
      throw error;
    }
  };

  render() {
    const { latency, failure } = this;
    return html`
      <div class="pair">
        ${slider({ name: 'latency', label: 'Latency', max: 3000, step: 100, value: latency, text: `${latency} ms`, onInput: (ms) => (this.latency = ms) })}
        ${slider({ name: 'failure', label: 'Failures', max: 100, step: 10, value: failure, text: `${failure}%`, onInput: (percent) => (this.failure = percent) })}
      </div>
      ${figures(this.tally)}
      <search-anchor label="Ask for a city" .source=${this.#ask}></search-anchor>
    `;
  }
}

customElements.define('scene-remote', SceneRemote);
