import { showToast } from 'attune-elements';
import { html } from 'lit';
import { icon } from './controls.js';
import { PageElement } from './page-element.js';
import { switches } from './switches.js';

const LENS = 'M10.5 4a6.5 6.5 0 1 0 .01 0M15.5 15.5 20 20';

const switchCommands = () =>
  Object.values(switches).flatMap(({ label, choices, set }) =>
    Object.entries(choices).map(([value, title]) => ({
      title,
      category: label,
      run: () => set(value),
    })),
  );

const linkCommands = () =>
  [...document.querySelectorAll('.scenes > [id], main > :not(.hero)')].map((place) => ({
    title: place.querySelector('h2, h3').textContent,
    category: 'Go to',
    href: `#${place.id}`,
  }));

function run({ target, detail: { item } }) {
  target.value = '';
  if (!item.run) return;
  item.run();
  showToast(`${item.category}: ${item.title}`);
}

/** Its trigger is in the masthead, which is always in view, so opening it never moves the page. */
class CommandPalette extends PageElement {
  #commands = [...switchCommands(), ...linkCommands()];

  render() {
    return html`
      <search-anchor
        label="Type a command"
        shortcut="mod+k"
        min-length="0"
        limit="40"
        history-limit="0"
        auto-activate
        .items=${this.#commands}
        @item-select=${run}
      >
        <debounced-button slot="trigger" variant="text" aria-label="Commands"
          >${icon(LENS)}</debounced-button
        >
      </search-anchor>
    `;
  }
}

customElements.define('command-palette', CommandPalette);
