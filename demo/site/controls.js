import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';

export const icon = (path) =>
  html`<svg slot="icon" class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path d=${path} />
  </svg>`;

/** `choices` has a text for each value. With `isLabelShown` false, only screen readers get the label. */
export const segments = ({ name, label, choices, value, onChange, isLabelShown = true }) => html`
  <async-choice
    variant="segmented"
    label=${isLabelShown ? label : nothing}
    aria-label=${isLabelShown ? nothing : label}
    @change=${({ target }) => onChange(target.value)}
  >
    ${Object.entries(choices).map(
      ([choice, text]) =>
        html`<label
          ><input
            type="radio"
            name=${name}
            value=${choice}
            .checked=${live(choice === value)}
          />${text}</label
        >`,
    )}
  </async-choice>
`;

export const slider = ({ name, label, min = 0, max, step = 1, value, text, onInput }) => html`
  <debounced-slider
    name=${name}
    label=${label}
    min=${min}
    max=${max}
    step=${step}
    .value=${live(String(value))}
    .format=${() => text}
    @input=${({ target }) => onInput(target.valueAsNumber)}
  ></debounced-slider>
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
