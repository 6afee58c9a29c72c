import { warn } from '../../dom/warn.js';
import type { SearchData } from '../../search/data/search-data.js';
import { areSynonyms } from '../../search/text/accepted.js';

/** What an element's settings say of its data. `options` gives the items of its children. */
export function dataOf<Item>(
  host: Element & SearchData<Item>,
  options: () => Item[],
): SearchData<Item> {
  const synonyms = host.synonyms ?? [];
  const onWarning = (problem: string) => warn(host, problem);
  if (!areSynonyms(synonyms)) onWarning('synonyms must be a list of lists of words; using none');
  return {
    source: host.source ?? undefined,
    src: host.src ?? undefined,
    items: host.items ?? options(),
    itemsPath: host.itemsPath,
    format: host.format,
    highlightPath: host.highlightPath,
    totalPath: host.totalPath,
    titleField: host.titleField,
    subtitleField: host.subtitleField,
    categoryField: host.categoryField,
    hrefField: host.hrefField,
    valueField: host.valueField,
    snippetField: host.snippetField,
    popularityField: host.popularityField ?? '',
    searchFields: host.searchFields,
    synonyms: areSynonyms(synonyms) ? synonyms : [],
    paged: host.paged,
    onWarning,
  };
}
