// A search that is submitted lists the sections that it has found, in the page.
import { html, render } from 'lit';

const search = document.querySelector('.masthead search-anchor');
const results = document.querySelector('#results');

const renderHit = ({ item }) =>
  html`<li><a href=${item.href}>${item.title}</a> <small>${item.category}</small></li>`;

search.addEventListener('search-submit', ({ detail: { query } }) => {
  if (!query.trim()) return;
  const hits = search.results;
  render(
    html`<h2>${hits.length ? 'Results' : 'No results'} for “${query}”</h2>
      <ul>
        ${hits.map(renderHit)}
      </ul>`,
    results,
  );
  search.close();
  results.hidden = false;
  results.focus();
});

search.addEventListener('item-select', () => (results.hidden = true));
