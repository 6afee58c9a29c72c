import type { SearchItem } from '../../search/data/items.js';

export const titleOfOption = (option: HTMLOptionElement): string =>
  option.getAttribute('label')?.trim() || option.text;

const groupOf = ({ parentElement }: HTMLOptionElement) =>
  parentElement?.localName === 'optgroup' ? (parentElement as HTMLOptGroupElement) : undefined;

export const isEnabled = (option: HTMLOptionElement): boolean =>
  !option.disabled && !groupOf(option)?.disabled;

export const isListed = (option: HTMLOptionElement): boolean =>
  !option.hidden && !groupOf(option)?.hidden;

/** The item that an `<option>` stands for. `data-*` attributes become fields. */
export function itemOfOption(option: HTMLOptionElement): SearchItem {
  const { value } = option;
  const title = titleOfOption(option) || value;
  return {
    id: value,
    value,
    title,
    category: groupOf(option)?.label,
    ...option.dataset,
  } as SearchItem;
}
