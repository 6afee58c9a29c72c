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
  /** Each option stays for as long as its row's element does, which `RowElements` sees to. */
  readonly #options = new WeakMap<Element, Element>();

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
    const texts = rows.map((row) => row.innerText);
    writeAttribute(listbox, 'aria-label', list.getAttribute('aria-label'));
    const options = rows.map((row) => this.#optionOf(row));
    for (const option of [...listbox.children]) if (!options.includes(option)) option.remove();
    rows.forEach((row, i) => {
      const option = options[i];
      if (option !== listbox.children[i]) listbox.insertBefore(option, listbox.children[i] ?? null);
      if (option.textContent !== texts[i]) option.textContent = texts[i];
      writeAttribute(option, 'aria-selected', `${i === activeIndex}`);
      for (const name of COPIED) writeAttribute(option, name, row.getAttribute(name));
    });
    if (listbox.parentNode !== this.#host) this.#host.append(listbox);
    return {
      'aria-controls': listbox.id,
      'aria-activedescendant': listbox.children[activeIndex]?.id,
    };
  }

  hide(): void {
    this.#listbox.remove();
  }

  #optionOf(row: Element): Element {
    if (!this.#options.has(row)) this.#options.set(row, createOption());
    return this.#options.get(row)!;
  }
}

const createOption = (): Element =>
  Object.assign(document.createElement('div'), {
    id: `attune-option-${++count}`,
    role: 'option',
  });
