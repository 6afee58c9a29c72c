import { html } from 'lit';
import { icon, segments } from './controls.js';
import { PageElement } from './page-element.js';
import { followSwitches, switches } from './switches.js';

const SLIDERS = 'M4 7h9m4 0h3M4 17h3m4 0h9M15 5a2 2 0 1 0 .01 0M9 15a2 2 0 1 0 .01 0';

function renderSwitch(name, isLabelShown) {
  const { label, choices, get, set } = switches[name];
  return segments({ name, label, choices, isLabelShown, value: get(), onChange: set });
}

/** A phone has no room for five segments. */
function renderSkinSelect() {
  const { label, choices, get, set } = switches.skin;
  return html`
    <search-select
      label=${label}
      .value=${get() || 'device'}
      @change=${({ target }) => set(target.value.replace('device', ''))}
    >
      ${Object.entries(choices).map(([skin, text]) => html`<option value=${skin || 'device'}>${text}</option>`)}
    </search-select>
  `;
}

class SiteSwitches extends PageElement {
  constructor() {
    super();
    followSwitches(this);
  }

  render() {
    return html`
      ${renderSwitch('skin', false)}
      <debounced-button
        class="more"
        variant="text"
        delay="0"
        popovertarget="more-switches"
        aria-label="Appearance"
        >${icon(SLIDERS)}</debounced-button
      >
      <div id="more-switches" popover>
        ${renderSkinSelect()}
        ${['scheme', 'accent', 'direction', 'language'].map((name) => renderSwitch(name, true))}
      </div>
    `;
  }
}

customElements.define('site-switches', SiteSwitches);
