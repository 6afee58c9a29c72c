import { html } from 'lit';
import { PageElement } from '../site/page-element.js';
import { switches } from '../site/switches.js';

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

class ScenePalette extends PageElement {
  static properties = { last: { state: true } };

  #commands = [...switchCommands(), ...linkCommands()];

  #run(search, item) {
    item.run?.();
    this.last = `${item.category}: ${item.title}`;
    search.value = '';
  }

  /** In a palette, Enter with no row chosen means the best match for the text. */
  #runFirst({ target, detail }) {
    const item = detail.query.trim() && target.results[0]?.item;
    if (!item) return;
    target.close();
    this.#run(target, item);
    if (item.href) location.assign(item.href);
  }

  render() {
    return html`
      <search-anchor
        label="Type a command"
        shortcut="mod+k"
        min-length="0"
        limit="40"
        history-limit="0"
        .items=${this.#commands}
        @item-select=${({ target, detail }) => this.#run(target, detail.item)}
        @search-submit=${this.#runFirst}
      >
        <debounced-button slot="trigger" variant="tonal">Commands</debounced-button>
      </search-anchor>
      <p class="status" role="status">
        ${this.last ?? html`or press <kbd>Ctrl K</kbd>, on a Mac <kbd>⌘ K</kbd>`}
      </p>
    `;
  }
}

customElements.define('scene-palette', ScenePalette);
