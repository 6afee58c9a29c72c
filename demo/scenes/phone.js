import 'attune-elements';
import { html, render } from 'lit';
import { registerPoster } from '../skins/poster.js';

registerPoster();

const root = document.documentElement;
const outer = frameElement?.ownerDocument.documentElement;
const search = document.querySelector('search-anchor');
const list = document.querySelector('ul');

/** A frame inherits nothing, so it copies the switches of the page around it. */
function followSwitches() {
  for (const name of ['platform', 'dir', 'lang', 'style']) {
    if (outer.hasAttribute(name)) root.setAttribute(name, outer.getAttribute(name));
    else root.removeAttribute(name);
  }
}

if (outer) {
  new MutationObserver(followSwitches).observe(outer, { attributes: true });
  followSwitches();
}

const capitals = await (await fetch(search.src)).json();

const renderRow = ({ title, subtitle, category }) => html`
  <li>
    <span class="initial" aria-hidden="true">${title[0]}</span>
    <span class="name">${title}<small>${subtitle}</small></span>
    <small>${category}</small>
  </li>
`;

const show = (items) => render(items.map(renderRow), list);
const showChoice = () => show(search.selectedItem ? [search.selectedItem] : capitals.slice(0, 30));

search.addEventListener('input', showChoice);
search.addEventListener('search-submit', ({ detail }) => {
  if (detail.query.trim()) show(search.results.map(({ item }) => item));
  search.close();
});
showChoice();
