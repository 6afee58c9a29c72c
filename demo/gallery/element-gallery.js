import { html } from 'lit';
import { codeSample } from '../site/code-sample.js';
import { segments } from '../site/controls.js';
import { PageElement } from '../site/page-element.js';
import { SPECIMENS } from './specimens.js';

const TAGS = Object.keys(SPECIMENS);

class ElementGallery extends PageElement {
  static properties = { tag: { state: true } };

  /** Each element's examples, made when first shown and then kept. */
  #panels = new Map();

  constructor() {
    super();
    this.tag = TAGS[0];
  }

  willUpdate() {
    if (this.#panels.has(this.tag)) return;
    const cards = Object.entries(SPECIMENS[this.tag]).map(([title, lines]) => {
      const markup = lines.trim();
      // Our own constant text. Unlike innerHTML, a fragment runs its scripts.
      const example = document.createRange().createContextualFragment(markup);
      return html`
        <article class="card specimen">
          <h3>${title}</h3>
          <div class="example">${example}</div>
          ${codeSample(title, markup)}
        </article>
      `;
    });
    this.#panels.set(this.tag, cards);
  }

  render() {
    return html`
      ${segments({
        name: 'element',
        label: 'Element',
        choices: Object.fromEntries(TAGS.map((tag) => [tag, tag])),
        value: this.tag,
        onChange: (tag) => (this.tag = tag),
      })}
      ${[...this.#panels].map(([tag, cards]) => html`<div class="specimens" ?hidden=${tag !== this.tag}>${cards}</div>`)}
    `;
  }
}

customElements.define('element-gallery', ElementGallery);
