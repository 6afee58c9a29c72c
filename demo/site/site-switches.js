import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { icon, segments } from './controls.js';
import { PageElement } from './page-element.js';
import { followSwitches, switches } from './switches.js';

const SLIDERS = 'M4 7h9m4 0h3M4 17h3m4 0h9M15 5a2 2 0 1 0 .01 0M9 15a2 2 0 1 0 .01 0';
const SCHEMES = {
  '': 'M4 5h16v11H4zm5 15h6m-3-4v4',
  light:
    'M12 8a4 4 0 1 0 .01 0M12 2.5v2m0 15v2M2.5 12h2m15 0h2M5 5l1.5 1.5m11 11L19 19M5 19l1.5-1.5m11-11L19 5',
  dark: 'M10.5 4a8 8 0 1 0 9.5 9.5A7 7 0 0 1 10.5 4',
};

const FACES = {
  scheme: (scheme) => icon(SCHEMES[scheme]),
  accent: (color) =>
    html`<span class="swatch" style=${styleMap({ background: color || null })}></span>`,
  direction: (direction) => direction.toUpperCase(),
};

function renderSwitch(name) {
  const { label, choices, get, set } = switches[name];
  return segments({ name, label, choices, value: get(), onChange: set, face: FACES[name] });
}

class SiteSwitches extends PageElement {
  constructor() {
    super();
    followSwitches(this);
  }

  render() {
    // Where there is room, the style sheet lays the popover out in the bar.
    return html`
      ${renderSwitch('skin')}
      <button class="more" popovertarget="more-switches" aria-label="Scheme, accent and direction">
        ${icon(SLIDERS)}
      </button>
      <div id="more-switches" popover>
        ${Object.keys(FACES).map(
          (name) =>
            html`<span aria-hidden="true">${switches[name].label}</span>${renderSwitch(name)}`,
        )}
      </div>
    `;
  }
}

customElements.define('site-switches', SiteSwitches);
