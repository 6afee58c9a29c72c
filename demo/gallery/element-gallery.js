import { showToast } from 'attune-elements';
import { html } from 'lit';
import { codeSample } from '../site/code-sample.js';
import { PageElement } from '../site/page-element.js';
import { SPECIMENS } from './specimens.js';

const TAGS = Object.keys(SPECIMENS);

// The examples' scripts cannot import it.
Object.assign(window, { showToast });

/** Any press elsewhere closes a list, so an example that shows an open one opens as it comes into view. */
const openWhileSeen = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) target.open = isIntersecting;
});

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
      for (const list of example.querySelectorAll('[open]')) {
        list.removeAttribute('open');
        openWhileSeen.observe(list);
      }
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
      <search-select
        name="element"
        label="Element"
        .items=${TAGS}
        .value=${this.tag}
        @change=${({ target }) => (this.tag = target.value)}
      ></search-select>
      ${[...this.#panels].map(([tag, cards]) => html`<div class="specimens" ?hidden=${tag !== this.tag}>${cards}</div>`)}
    `;
  }
}

customElements.define('element-gallery', ElementGallery);
