import { isEnabled, isListed, itemOfOption } from '../../controllers/native-control/option-item.js';
import type { SearchItem } from '../../search/data/items.js';

const OPTIONS = ':scope > option, :scope > optgroup > option, :scope > datalist > option';

export interface Options {
  /** Those that can be chosen. */
  items: SearchItem[];
  /** The one that is marked `selected`: as in a `<select>`, the last. */
  saved?: SearchItem;
}

/** The items that `<option>` children stand for. */
export function readOptions(host: Element): Options {
  const options = [...host.querySelectorAll<HTMLOptionElement>(OPTIONS)].filter(isEnabled);
  const saved = options.findLast((option) => option.defaultSelected);
  return {
    items: options
      .filter(isListed)
      .map(itemOfOption)
      .filter(({ title }) => title),
    saved: saved?.value ? itemOfOption(saved) : undefined,
  };
}
