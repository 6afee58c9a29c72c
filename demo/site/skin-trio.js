import { html } from 'lit';
import { PageElement } from './page-element.js';
import { sampler } from './sampler.js';
import { followSwitches, switches } from './switches.js';

const HOMES = { material: 'Android', cupertino: 'iPhone, iPad, Mac', fluent: 'Windows' };

/** The same markup three times. Only `platform` differs. */
class SkinTrio extends PageElement {
  #chosen = '';

  constructor() {
    super();
    followSwitches(this);
  }

  /** These cards ignore the skin switch, so it points one out instead. */
  updated() {
    if (this.#chosen === switches.skin.get()) return;
    this.#chosen = switches.skin.get();
    const card = this.querySelector('.chosen');
    if (card) this.scrollTo({ left: card.offsetLeft - this.firstElementChild.offsetLeft });
  }

  render() {
    return Object.entries(HOMES).map(
      ([skin, home]) => html`
        <div
          class="card ${skin === switches.skin.get() ? 'chosen' : ''}"
          platform=${skin}
          role="group"
          aria-labelledby="${skin}-name"
        >
          <header>
            <h2 id="${skin}-name">${switches.skin.choices[skin]}</h2>
            <span>${home}</span>
          </header>
          ${sampler()}
        </div>
      `,
    );
  }
}

customElements.define('skin-trio', SkinTrio);
