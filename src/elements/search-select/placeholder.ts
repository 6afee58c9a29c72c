/** An empty first option, outside any group, only says what to do. */
export const isPlaceholder = (
  option: HTMLOptionElement | undefined,
  options: readonly HTMLOptionElement[],
): boolean =>
  !!option &&
  option === options[0] &&
  !option.value &&
  option.parentElement?.localName !== 'optgroup';
