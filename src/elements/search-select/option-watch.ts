// jQuery, React, Vue and Svelte choose by setting `option.selected`, which fires no event.
const listeners = new WeakMap<Node, () => void>();
let watched: object | undefined;

/** One prototype for all costs far less than an accessor on each of thousands of options. */
function watchedPrototype(): object {
  const native = HTMLOptionElement.prototype;
  function get(this: HTMLOptionElement) {
    return Reflect.get(native, 'selected', this);
  }
  function set(this: HTMLOptionElement, isSelected: unknown) {
    if (!!isSelected === this.selected) return;
    Reflect.set(native, 'selected', isSelected, this);
    for (let node = this.parentNode; node; node = node.parentNode) listeners.get(node)?.();
  }
  return Object.create(native, { selected: { get, set, configurable: true } });
}

/** Calls `listener` when code changes whether one of these options, inside `host`, is selected. */
export function watchOptions(host: Node, options: HTMLOptionElement[], listener: () => void): void {
  watched ??= watchedPrototype();
  listeners.set(host, listener);
  for (const option of options) {
    if (Object.getPrototypeOf(option) === HTMLOptionElement.prototype) {
      Object.setPrototypeOf(option, watched);
    }
  }
}

/** Leaves these options as they were found, unless they are in a watched host by now. */
export function unwatchOptions(options: HTMLOptionElement[]): void {
  for (const option of options) {
    const isLeft = Object.getPrototypeOf(option) === watched && !option.closest('search-select');
    if (isLeft) Object.setPrototypeOf(option, HTMLOptionElement.prototype);
  }
}
