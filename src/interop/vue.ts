/**
 * Whether `v-model` binds an element by its `value`, as it does any custom element that has no
 * `type="checkbox"`.
 */
export const hasValueModel = (host: Element): boolean =>
  host.getAttribute('type') !== 'checkbox' &&
  Object.getOwnPropertySymbols(host).some(({ description }) => description === '_assign');

/** The value of an option, radio or checkbox, in the type that `:value` gave it. */
export const boundValueOf = (control: { value: string; _value?: unknown }): unknown =>
  typeof control._value === 'number' || typeof control._value === 'boolean'
    ? control._value
    : control.value;

/** What is behind a reactive proxy. Zod throws inside one. */
export const rawOf = <T>(value: T): T => (value as { __v_raw?: T } | undefined)?.__v_raw ?? value;
