// The search offers "Search for…" when no section has half of the words. That lists the sections with any of them.
import { SearchIndex } from 'attune-elements';
import { html, render } from 'lit';

const search = document.querySelector('.masthead search-anchor');
const results = document.querySelector('#results');

async function sectionsWithAnyWord(query) {
  const sections = await (await fetch(search.src)).json();
  const index = await SearchIndex.build(sections, { fields: { title: 1.5, text: 0.4 } });
  const hits = query.match(/\S+/g).flatMap((word) => index.search(word, { limit: 5 }));
  return [...new Set(hits.sort((a, b) => b.score - a.score).map(({ item }) => item))];
}

const renderSection = ({ href, title, category }) =>
  html`<li><a href=${href}>${title}</a> <small>${category}</small></li>`;

search.addEventListener('search-submit', async ({ detail: { query } }) => {
  if (!query.trim()) return;
  const sections = await sectionsWithAnyWord(query);
  render(
    html`<h2>${sections.length ? 'Results' : 'No results'} for “${query}”</h2>
      <ul>
        ${sections.map(renderSection)}
      </ul>`,
    results,
  );
  search.close();
  results.hidden = false;
  results.focus();
});

search.addEventListener('item-select', () => (results.hidden = true));
