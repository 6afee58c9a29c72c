// Decorators that go under `@property()` and make a property forgiving.
import { writeAttribute } from '../../controllers/dom/attributes.js';
import { warn } from '../../controllers/dom/warn.js';

type Decorator = (prototype: HTMLElement, name: string) => void;

/**
 * Passes each value through `convert`, which is also given the attribute's name and the default.
 * The default is the field's initial value.
 */
function converted(
  convert: (this: HTMLElement, value: unknown, attribute: string, initial: unknown) => unknown,
): Decorator {
  return (prototype, name) => {
    const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
    const current = Symbol();
    let initial: unknown;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get() {
        return this[current];
      },
      set(value: unknown) {
        this[current] =
          current in this ? convert.call(this, value, attribute, initial) : (initial = value);
      },
    });
  };
}

/** `parse` gives `undefined` for a value that makes no sense. */
export const parsed = (parse: (text: string) => unknown): Decorator =>
  converted(function (value, attribute, initial) {
    if (value == null || value === initial) return initial;
    const result = parse(String(value).trim());
    if (result === undefined)
      warn(
        this,
        `${attribute}="${String(value)}" is not valid; using ${initial === undefined || initial === '' ? 'none' : initial}`,
      );
    return result ?? initial;
  });

/** Milliseconds, or `forever`. */
export const duration = parsed((text) =>
  text === 'forever' ? Infinity : text && +text >= 0 ? +text : undefined,
);

export const count = parsed((text) => (/^\d+$/.test(text) ? +text : undefined));

export const oneOf = (...choices: string[]): Decorator =>
  parsed((text) => choices.find((choice) => choice === text.toLowerCase()));

/** Writes the attribute at once, not at the next render, since the browser itself reads it. */
export const mirrored = converted(function (value, attribute, initial) {
  if (initial === false) return this.toggleAttribute(attribute, !!value);
  writeAttribute(this, attribute, value == null ? null : `${value}`);
  return `${value ?? ''}`;
});

/** A value that was set before the upgrade hides the accessor. Lit mends that for its own. */
export function takeEarlyProperty<Host extends HTMLElement>(host: Host, name: keyof Host): void {
  if (!Object.hasOwn(host, name)) return;
  const value = host[name];
  delete host[name];
  host[name] = value;
}
