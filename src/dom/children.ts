const watchers = new WeakMap<Node, () => void>();
const TEXT_CHANGES = { subtree: true, childList: true, characterData: true };
const ALL_CHANGES = { ...TEXT_CHANGES, attributes: true };
const CONTROLS = /^(OPTION|OPTGROUP|INPUT|TEXTAREA|SELECT|BUTTON|LABEL)$/;
let observer: MutationObserver | undefined;

/** Attributes count on children and controls alone: an animated icon changes its own at each frame. */
function concerns(host: Node, { type, target }: MutationRecord): boolean {
  return type !== 'attributes' || target.parentNode === host || CONTROLS.test(target.nodeName);
}

/** With no child to have attributes, it would hear only the host's own, which is costly. */
function observe(host: Element): void {
  observer ??= new MutationObserver(notify);
  observer.observe(host, host.firstElementChild ? ALL_CHANGES : TEXT_CHANGES);
}

function notify(records: MutationRecord[]): void {
  const due = new Set<Element>();
  for (const record of records) {
    for (let node: Node | null = record.target; node; node = node.parentNode) {
      if (watchers.has(node) && concerns(node, record)) due.add(node as Element);
    }
  }
  for (const host of due) {
    observe(host);
    watchers.get(host)!();
  }
}

/** Calls `watcher` when the host's light DOM changes. One observer serves all. */
export function watchChildren(host: Element, watcher: () => void): void {
  watchers.set(host, watcher);
  observe(host);
}

export const NO_SLOTS: ReadonlySet<string> = new Set();
const DEFAULT_SLOT: ReadonlySet<string> = new Set(['']);

/** The names of the slots that have content. The others need not be rendered. */
export function filledSlots(host: Element): ReadonlySet<string> {
  if (!host.firstElementChild) return host.textContent.trim() ? DEFAULT_SLOT : NO_SLOTS;
  const names = new Set<string>();
  for (const node of host.childNodes) {
    if (node instanceof Element) names.add(node.getAttribute('slot') ?? '');
    else if (node instanceof Text && node.data.trim()) names.add('');
  }
  return names;
}

/** The children that name a slot. A `:scope >` selector would go through every option of a `<select>`. */
export function slottedChildren(host: Element): Element[] {
  const children = [];
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (child.slot) children.push(child);
  }
  return children;
}

/** Fills each named slot of a root that assigns them by hand, as the browser would have. */
export function assignNamedSlots(host: Element): void {
  const children = slottedChildren(host);
  for (const slot of host.shadowRoot!.querySelectorAll<HTMLSlotElement>('slot[name]')) {
    slot.assign?.(...children.filter((child) => child.slot === slot.name));
  }
}

/** The child of `host` that is or holds a node. A slot takes only whole children. */
export function childHolding(host: Node, node: Element): Element {
  while (node.parentNode !== host && node.parentElement) node = node.parentElement;
  return node;
}
