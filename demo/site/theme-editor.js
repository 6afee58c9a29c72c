import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { codeSample } from './code-sample.js';
import { segments, slider } from './controls.js';
import { recall, remember } from './memory.js';
import { PageElement } from './page-element.js';
import { sampler } from './sampler.js';

const START = { '--attune-accent': '#0a7a62' };
const FONTS = { '': 'Skin’s own', 'Georgia, serif': 'Serif', 'ui-monospace, monospace': 'Mono' };
const SHADOWS = { '': 'Skin’s own', none: 'Flat', '0 4px 12px #0005': 'Raised' };

function checkColour(text) {
  if (!CSS.supports('color', `color(from ${text} srgb r g b)`) || /currentcolor|var\(/i.test(text))
    return 'That is not a colour';
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.fillStyle = text;
  context.fillRect(0, 0, 1, 1);
  return context.getImageData(0, 0, 1, 1).data[3] < 255 ? 'An accent has to be opaque' : '';
}

class ThemeEditor extends PageElement {
  static properties = { variables: { state: true } };

  constructor() {
    super();
    this.variables = recall('theme') ?? START;
  }

  updated() {
    remember('theme', this.variables);
  }

  /** The field may hold a text that never became the accent. */
  #startAgain() {
    this.variables = START;
    this.querySelector('debounced-input').value = START['--attune-accent'];
  }

  #set(name, value) {
    const entries = Object.entries({ ...this.variables, [name]: value });
    this.variables = Object.fromEntries(entries.filter(([, text]) => text));
  }

  /** An untouched slider rests at `resting`, and leaves the variable to the skin. */
  #length(name, label, { resting, ...range }) {
    const length = this.variables[name];
    return slider({
      name,
      label,
      ...range,
      value: length ? parseInt(length) : resting,
      text: length ?? 'Skin’s own',
      onInput: (pixels) => this.#set(name, `${pixels}px`),
    });
  }

  #choice(name, label, choices) {
    const value = this.variables[name] ?? '';
    const onChange = (choice) => this.#set(name, choice);
    return segments({ name, label, choices, value, onChange });
  }

  render() {
    const { variables } = this;
    const lines = Object.entries(variables).map(([name, value]) => `  ${name}: ${value};`);
    return html`
      <div class="stack settings">
        <debounced-input
          name="--attune-accent"
          label="Accent"
          hint="Any CSS colour"
          .value=${variables['--attune-accent']}
          .validator=${checkColour}
          @input=${({ target }) => checkColour(target.value) || this.#set('--attune-accent', target.value)}
        ></debounced-input>
        ${this.#length('--attune-radius', 'Corner radius', { max: 28, resting: 14 })}
        ${this.#length('--attune-button-height', 'Button height', { min: 28, max: 60, resting: 44 })}
        ${this.#choice('--attune-font', 'Font', FONTS)}
        ${this.#choice('--attune-button-elevation', 'Shadow', SHADOWS)}
        <div class="row">
          <debounced-button variant="outlined" size="small" @click=${this.#startAgain}
            >Start again</debounced-button
          >
        </div>
      </div>
      <div class="stage" style=${styleMap(variables)}>${sampler('theme')}</div>
      ${codeSample('the theme', [':root {', ...lines, '}'].join('\n'))}
    `;
  }
}

customElements.define('theme-editor', ThemeEditor);
