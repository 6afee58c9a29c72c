import { writeAttribute, type Attributes } from '../../dom/attributes.js';

export const PROXY_SLOT = 'attune-listbox';

let count = 0;

/**
 * ARIA lets no control refer into a shadow root, so a wrapped field cannot point at our rows. It
 * points at this unseen listbox beside it, which holds the text of the active row.
 */
export class ProxyListbox {
  readonly #host: Element;
  readonly #listbox = document.createElement('div');

  constructor(host: Element) {
    this.#host = host;
    Object.assign(this.#listbox, { id: `attune-list-${++count}`, slot: PROXY_SLOT });
    this.#listbox.setAttribute('role', 'listbox');
    // A copy of the host brings one along.
    host.querySelector(`:scope > [slot=${PROXY_SLOT}]`)?.remove();
  }

  /** Stands in for `list`, and gives the attributes that point at it. */
  show(list: Element, activeIndex: number): Attributes {
    const listbox = this.#listbox;
    const rows = list.querySelectorAll<HTMLElement>('[role=option]');
    const row: HTMLElement | undefined = rows[activeIndex];
    const id = `${listbox.id}-${activeIndex}`;
    const text = row?.innerText ?? '';
    writeAttribute(listbox, 'aria-label', list.getAttribute('aria-label'));
    if (!row) listbox.replaceChildren();
    else if (listbox.firstElementChild?.id !== id || listbox.textContent !== text) {
      const size = Number(row.getAttribute('aria-setsize') ?? rows.length);
      listbox.replaceChildren(createOption(id, text, activeIndex + 1, size));
    }
    if (listbox.parentNode !== this.#host) this.#host.append(listbox);
    return { 'aria-controls': listbox.id, 'aria-activedescendant': row && id };
  }

  hide(): void {
    this.#listbox.remove();
  }
}

function createOption(id: string, text: string, place: number, size: number): HTMLElement {
  return Object.assign(document.createElement('div'), {
    id,
    textContent: text,
    role: 'option',
    ariaSelected: 'true',
    ariaPosInSet: `${place}`,
    ariaSetSize: `${size}`,
  });
}
