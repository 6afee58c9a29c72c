import { attributeText, writeAttribute, type Attributes } from '../../dom/attributes.js';

/** Keeps the attributes of an element of ours. It writes changes alone, so it undoes no one else's. */
export class AttributeWriter {
  readonly element: HTMLElement;
  #written: Attributes = {};

  constructor(element: HTMLElement) {
    this.element = element;
  }

  write(wanted: Attributes): void {
    const before = this.#written;
    this.#written = wanted;
    for (const name in before) if (!(name in wanted)) this.element.removeAttribute(name);
    for (const name in wanted) {
      const text = attributeText(wanted[name]);
      if (text !== attributeText(before[name])) writeAttribute(this.element, name, text);
    }
  }
}
