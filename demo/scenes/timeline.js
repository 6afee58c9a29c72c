import { Debouncer, Throttler } from 'attune-elements';
import { html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { PageElement } from '../site/page-element.js';

const WINDOW_MS = 6000;
const DELAY_MS = 400;
const MAX_WAIT_MS = 1000;
/** Typed by the sample: a key every so often, and a pause after each comma. */
const SAMPLE = { text: 'a long burst of keys, short, done', keyMs: 100, pauseMs: 850 };

const lane = (name, note, pacer) => ({ name, note, pacer, times: [] });

class SceneTimeline extends PageElement {
  #lanes = [
    lane('Keystrokes', 'every input'),
    lane('Trailing', `${DELAY_MS} ms after the last`, new Debouncer({ delay: DELAY_MS })),
    lane(
      'Leading',
      'first of each burst',
      new Debouncer({ delay: DELAY_MS, leading: true, trailing: false }),
    ),
    lane(
      'maxWait',
      `${MAX_WAIT_MS} ms at the most`,
      new Debouncer({ delay: DELAY_MS, maxWait: MAX_WAIT_MS }),
    ),
    lane('Throttled', `once in ${DELAY_MS} ms`, new Throttler({ interval: DELAY_MS })),
  ];
  #sampleTimer;
  #showsSample = false;
  #frame;

  get #field() {
    return this.querySelector('debounced-input');
  }

  firstUpdated() {
    if (matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    this.whenSeen(() => this.matches(':focus-within') || this.#playSample());
  }

  /** The plot moves for as long as a run may still come, and then stands still to be read. */
  updated() {
    cancelAnimationFrame(this.#frame);
    if (this.#lanes.some(({ pacer }) => pacer?.isActive)) {
      this.#frame = requestAnimationFrame(() => this.requestUpdate());
    }
  }

  #keystroke() {
    for (const { pacer, times } of this.#lanes) {
      const mark = () => {
        times.push(performance.now());
        this.requestUpdate();
      };
      if (pacer) pacer.call(mark);
      else mark();
    }
  }

  #clear() {
    clearTimeout(this.#sampleTimer);
    this.#showsSample = false;
    this.#field.value = '';
    for (const { pacer, times } of this.#lanes) {
      pacer?.cancel();
      times.length = 0;
    }
    this.requestUpdate();
  }

  #playSample() {
    this.#clear();
    this.#showsSample = true;
    const type = ([key, ...rest]) => {
      this.#field.value += key;
      this.#keystroke();
      if (rest.length)
        this.#sampleTimer = setTimeout(type, key === ',' ? SAMPLE.pauseMs : SAMPLE.keyMs, rest);
    };
    type(SAMPLE.text);
  }

  render() {
    const now = performance.now();
    const start = Math.max(this.#lanes[0].times[0] ?? now, now - WINDOW_MS);
    const renderMark = (time) =>
      html`<i style=${styleMap({ '--at': (time - start) / WINDOW_MS })}></i>`;
    return html`
      <debounced-input
        label="Type here"
        autocomplete="off"
        @input=${this.#keystroke}
        @focusin=${() => this.#showsSample && this.#clear()}
      ></debounced-input>
      <ul class="lanes">
        ${this.#lanes.map(
          ({ name, note, times }) => html`
            <li>
              <span class="lane-name">${name} <small>${note}</small></span>
              <span class="track">${times.filter((time) => time >= start).map(renderMark)}</span>
              <span class="count" data-figure=${name}>${times.length}</span>
            </li>
          `,
        )}
      </ul>
      <div class="row">
        <debounced-button variant="tonal" @click=${this.#playSample}
          >Play a sample</debounced-button
        >
        <debounced-button variant="text" @click=${this.#clear}>Clear</debounced-button>
      </div>
    `;
  }
}

customElements.define('scene-timeline', SceneTimeline);
