// What a select hands to its form. Thousands may be chosen, and it is asked at each render.
import { formValueOf, type FormValue } from '../../controllers/form-association/form-value.js';
import { isEnabled } from '../../controllers/native-control/option-item.js';
import type { Choice } from './selected-options.js';

const states = new WeakMap<Choice[], string>();
const values = new WeakMap<Choice[], { name: string; value: FormValue }>();

/** For Back. */
export function stateOf(choices: Choice[]): string {
  const kept = ({ value, title, isCreated }: Choice) => ({ value, title, isCreated });
  if (!states.has(choices)) states.set(choices, JSON.stringify(choices.map(kept)));
  return states.get(choices)!;
}

/** By the rules of a native one, which posts no disabled option. */
export function postedValueOf(choices: Choice[], name: string): FormValue {
  if (values.get(choices)?.name !== name) {
    const posted = choices.filter(({ option }) => !option || isEnabled(option));
    values.set(choices, {
      name,
      value: formValueOf(
        posted.map(({ value }) => value),
        name,
      ),
    });
  }
  return values.get(choices)!.value;
}
