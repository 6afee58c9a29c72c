import { messageListeners } from '../messages/registry.js';
import { skinListeners } from '../skins/registry.js';

const watchers = new Set<() => void>();
const observed = new WeakSet<Node>();
let observer: MutationObserver | undefined;

function notify() {
  for (const watcher of watchers) watcher();
}

/** The nearest value of an attribute, across shadow roots. Each root on the way is observed. */
export function inherited(element: Element, name: 'platform' | 'lang'): string {
  const root = element.getRootNode();
  if (element.isConnected && !observed.has(root)) {
    observed.add(root);
    observer ??= new MutationObserver(notify);
    observer.observe(root, { subtree: true, attributeFilter: ['platform', 'lang'] });
  }
  const value = element.closest(`[${name}]:not([${name}=""])`)?.getAttribute(name);
  return value ?? (root instanceof ShadowRoot ? inherited(root.host, name) : '');
}

/** Calls `watcher` when any `platform` or `lang` changes, or what such a value stands for. */
export function watchAncestry(watcher: () => void): void {
  watchers.add(watcher);
  skinListeners.add(notify);
  messageListeners.add(notify);
}

export function unwatchAncestry(watcher: () => void): void {
  watchers.delete(watcher);
}
