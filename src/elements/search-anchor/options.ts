import type { SearchItem } from '../../search/data/items.js';

const OPTIONS = ':scope > option, :scope > optgroup > option, :scope > datalist > option';

/** `data-*` attributes become fields. */
const toItem = (option: HTMLOptionElement): SearchItem =>
  ({
    id: option.value,
    value: option.value,
    title: option.getAttribute('label') || option.text || option.value,
    category: option.closest('optgroup')?.label,
    ...option.dataset,
  }) as SearchItem;

const isEnabled = (option: HTMLOptionElement) =>
  !option.disabled && !option.closest('optgroup')?.disabled;

const isListed = (option: HTMLOptionElement) =>
  !option.hidden && !option.closest('optgroup')?.hidden;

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
      .map(toItem)
      .filter(({ title }) => title),
    saved: saved?.value ? toItem(saved) : undefined,
  };
}
