// What a bare select gives its form, by the rules of a native one.
import type { FormValue } from '../../controllers/form-association/form-value.js';
import { isEnabled } from '../../controllers/native-control/option-item.js';

export function formValueOf(chosen: readonly HTMLOptionElement[], name: string): FormValue {
  const values = chosen.filter(isEnabled).map(({ value }) => value);
  if (values.length < 2) return values[0] ?? null;
  const data = new FormData();
  if (name) for (const value of values) data.append(name, value);
  return data;
}

/** An empty first option, outside any group, only says what to do. */
export const isPlaceholder = (
  option: HTMLOptionElement | undefined,
  options: readonly HTMLOptionElement[],
): boolean =>
  !!option &&
  option === options[0] &&
  !option.value &&
  option.parentElement?.localName !== 'optgroup';
