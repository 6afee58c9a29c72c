import { html } from 'lit';
import { load } from '../data/records.js';
import { segments } from './controls.js';
import { PageElement } from './page-element.js';
import { rehearse } from './rehearsal.js';
import { settingsForm } from './settings-form.js';

const NAMES = { material: 'Material', cupertino: 'Cupertino', fluent: 'Fluent' };
const HOMES = { material: 'Android', cupertino: 'iPhone, iPad, Mac', fluent: 'Windows' };

/** The same markup three times. Only `platform` differs. A narrow screen shows one at a time. */
class SkinTrio extends PageElement {
  static properties = { shown: { state: true } };

  constructor() {
    super();
    this.shown = 'material';
  }

  async firstUpdated() {
    const forms = [...this.querySelectorAll('async-form')];
    const hadRecords = await Promise.all(forms.map((it) => load(it, it.dataset.record)));
    if (!hadRecords.includes(true)) rehearse(forms);
  }

  #renderCard(skin) {
    return html`
      <div
        class="card ${skin === this.shown ? 'shown' : ''}"
        platform=${skin}
        role="group"
        aria-labelledby="${skin}-name"
      >
        <header>
          <h2 id="${skin}-name">${NAMES[skin]}</h2>
          <span>${HOMES[skin]}</span>
        </header>
        ${settingsForm(skin)}
      </div>
    `;
  }

  render() {
    const onChange = (skin) => (this.shown = skin);
    return html`
      <div class="tabs" platform="cupertino">
        ${segments({ name: 'shown', label: 'Skin of the form', isLabelShown: false, choices: NAMES, value: this.shown, onChange })}
      </div>
      <div class="cards">${Object.keys(NAMES).map((skin) => this.#renderCard(skin))}</div>
    `;
  }
}

customElements.define('skin-trio', SkinTrio);
