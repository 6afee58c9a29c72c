import { attributeText, writeAttribute, type Attributes } from '../../dom/attributes.js';

/** The loans are noted on the element, since a page cache may copy it, loans and all. */
const LEDGER = 'data-attune';

/** For each lent attribute: what we wrote, and what the page had. */
type Loans = Record<string, [ours: string, pages: string | null]>;

/** The page's own attributes win, but for these, which tell of what is going on right now. */
const overrules = (name: string, text: string) =>
  ['type', 'list', 'tabindex', 'name'].includes(name) ||
  (name === 'aria-invalid' && text === 'true') ||
  ((name === 'aria-invalid' || name === 'aria-describedby') && text === '');

function readLoans(element: Element): Loans {
  try {
    return { ...JSON.parse(element.getAttribute(LEDGER) ?? '{}') };
  } catch {
    return {};
  }
}

/** Whether an element has an attribute only because of us. */
export const isOnLoan = (element: Element, name: string): boolean =>
  element.hasAttribute(LEDGER) && (name === LEDGER || readLoans(element)[name]?.[1] === null);

/** Lends attributes to an element of the page's, and puts back what the page had. */
export class AttributeLoans {
  readonly #element: Element;
  #loans: Loans;

  constructor(element: Element) {
    this.#element = element;
    this.#loans = readLoans(element);
  }

  /** An attribute as the page has it. */
  own(name: string): string | null {
    const current = this.#element.getAttribute(name);
    const loan = this.#loans[name];
    return loan?.[0] === current ? loan[1] : current;
  }

  write(wanted: Attributes): void {
    const loans: Loans = {};
    for (const name in { ...this.#loans, ...wanted }) {
      const pages = this.own(name);
      const ours = attributeText(wanted[name]);
      const lends = ours !== null && ours !== pages && (pages === null || overrules(name, ours));
      if (lends) loans[name] = [ours, pages];
      writeAttribute(this.#element, name, lends ? ours : pages);
    }
    this.#loans = loans;
    writeAttribute(this.#element, LEDGER, Object.keys(loans).length ? JSON.stringify(loans) : null);
  }
}
