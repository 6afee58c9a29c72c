import { writeAttribute, type Attributes } from '../../dom/attributes.js';

export const PROXY_SLOT = 'attune-listbox';

const COPIED = ['aria-posinset', 'aria-setsize', 'aria-disabled'];

let count = 0;

/**
 * ARIA lets no control refer into a shadow root, so a wrapped field cannot point at our rows. It
 * points at this unseen listbox beside it, which holds the texts of the rows.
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
    const rows = [...list.querySelectorAll<HTMLElement>('[role=option]')];
    writeAttribute(listbox, 'aria-label', list.getAttribute('aria-label'));
    // A screen reader takes a new option for a new list, so each stays for as long as its row does.
    rows.forEach((row, i) => {
      const [text, known] = [row.innerText, listbox.children[i]];
      const option = known?.textContent === text ? known : createOption(text);
      if (!known) listbox.append(option);
      else if (option !== known) known.replaceWith(option);
      writeAttribute(option, 'aria-selected', `${i === activeIndex}`);
      for (const name of COPIED) writeAttribute(option, name, row.getAttribute(name));
    });
    while (listbox.children[rows.length]) listbox.lastElementChild!.remove();
    if (listbox.parentNode !== this.#host) this.#host.append(listbox);
    return {
      'aria-controls': listbox.id,
      'aria-activedescendant': listbox.children[activeIndex]?.id,
    };
  }

  hide(): void {
    this.#listbox.remove();
  }
}

const createOption = (textContent: string): Element =>
  Object.assign(document.createElement('div'), {
    textContent,
    id: `attune-option-${++count}`,
    role: 'option',
  });
