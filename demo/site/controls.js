// The few controls that Attune has no element for.
import { html } from 'lit';
import { live } from 'lit/directives/live.js';

export const icon = (path) =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

/** Radio buttons in a row. `face` may give a choice something to show in place of its name. */
export const segments = ({ name, label, choices, value, onChange, face }) => html`
  <div class="segments" role="radiogroup" aria-label=${label}>
    ${Object.entries(choices).map(
      ([choice, text]) => html`
        <label title=${text}>
          <input
            type="radio"
            name=${name}
            value=${choice}
            aria-label=${text}
            .checked=${live(choice === value)}
            @change=${() => onChange(choice)}
          />
          ${face?.(choice) ?? text}
        </label>
      `,
    )}
  </div>
`;

export const slider = ({ name, label, min = 0, max, step = 1, value, text, onInput }) => html`
  <label class="slider">
    <span>${label}</span>
    <bdi aria-hidden="true">${text}</bdi>
    <input
      type="range"
      name=${name}
      min=${min}
      max=${max}
      step=${step}
      aria-valuetext=${text}
      .value=${live(String(value))}
      @input=${({ target }) => onInput(target.valueAsNumber)}
    />
  </label>
`;

/** Figures under their names. */
export const figures = (entries) => html`
  <dl class="figures">
    ${Object.entries(entries).map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd data-figure=${name}>${value ?? '–'}</dd>
        </div>`,
    )}
  </dl>
`;
