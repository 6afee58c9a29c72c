import type { SearchItem } from '../../search/data/items.js';

/** The items that `<option>` children stand for. `data-*` attributes become fields. */
export function readOptions(host: Element): SearchItem[] {
  const options = host.querySelectorAll<HTMLOptionElement>(
    ':scope > option, :scope > optgroup > option',
  );
  return [...options]
    .filter((option) => !option.disabled)
    .map((option) => ({
      id: option.value,
      value: option.value,
      title: option.getAttribute('label') || option.text || option.value,
      category: option.closest('optgroup')?.label,
      ...option.dataset,
    }));
}
