import { guardDoublePresses } from './double-press.js';

/** Defines a tag, unless the script was loaded before, or the DOM is a server's stand-in for one. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements || !globalThis.document?.documentElement) return;
  if (customElements.get(tag)) return;
  customElements.define(tag, element);
  guardDoublePresses(tag);
}
