import type { ElementHost } from './host.js';

const watchers = new WeakMap<Node, () => void>();
let observer: MutationObserver | undefined;

function notify(records: MutationRecord[]): void {
  const due = new Set<(() => void) | undefined>();
  for (const { target } of records) {
    for (let node: Node | null = target; node; node = node.parentNode) due.add(watchers.get(node));
  }
  for (const watcher of due) watcher?.();
}

/** Calls `watcher` when the host's light DOM changes, or what names it. One observer serves all. */
export function watchContent(host: ElementHost, watcher = () => host.requestUpdate()): void {
  watchers.set(host, watcher);
  observer ??= new MutationObserver(notify);
  observer.observe(host, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: [
      'slot',
      'value',
      'label',
      'disabled',
      'id',
      'aria-label',
      'aria-labelledby',
      'aria-describedby',
      'aria-expanded',
      'aria-haspopup',
      'spellcheck',
      'autocapitalize',
      'formnovalidate',
      'formaction',
      'data-subtitle',
      'data-category',
      'data-tags',
      'data-href',
      'data-boost',
    ],
  });
}

/** The names of the slots that have content. The others need not be rendered. */
export function filledSlots(host: Element): Set<string> {
  const names = new Set<string>();
  for (let node = host.firstChild; node; node = node.nextSibling) {
    if (node instanceof Element) names.add(node.getAttribute('slot') ?? '');
    else if (node instanceof Text && node.data.trim()) names.add('');
  }
  return names;
}
