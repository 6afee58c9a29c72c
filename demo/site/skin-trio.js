import { html } from 'lit';
import { PageElement } from './page-element.js';
import { sampler } from './sampler.js';
import { switches } from './switches.js';

const HOMES = { material: 'Android', cupertino: 'iPhone, iPad, Mac', fluent: 'Windows' };

/** The same markup three times. Only `platform` differs. */
class SkinTrio extends PageElement {
  render() {
    return Object.entries(HOMES).map(
      ([skin, home]) => html`
        <div class="card" platform=${skin} role="group" aria-labelledby="${skin}-name">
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
