import { messageListeners } from '../messages/registry.js';
import { skinListeners } from '../skins/registry.js';

const watchers = new Set<() => void>();
const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

function notify() {
  for (const watcher of watchers) watcher();
}

type Inherited = 'platform' | 'lang';

/** The nearest element with an attribute, across shadow roots. Each root on the way is observed. */
export function nearestWith(element: Element, name: Inherited): Element | null {
  const root = element.getRootNode();
  if (element.isConnected && !observed.has(root)) {
    observed.add(root);
    observer ??= new MutationObserver(notify);
    observer.observe(root, { subtree: true, attributeFilter: ['platform', 'lang'] });
  }
  const nearest = element.closest(`[${name}]:not([${name}=""])`);
  return nearest ?? (root instanceof ShadowRoot ? nearestWith(root.host, name) : null);
}

export const inherited = (element: Element, name: Inherited): string =>
  nearestWith(element, name)?.getAttribute(name) ?? '';

/** Calls `watcher` when any `platform` or `lang` changes, or what such a value stands for. */
export function watchAncestry(watcher: () => void): void {
  watchers.add(watcher);
  skinListeners.add(notify);
  messageListeners.add(notify);
}

export function unwatchAncestry(watcher: () => void): void {
  watchers.delete(watcher);
}
