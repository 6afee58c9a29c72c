import { isTokenName } from '../../../interop/csrf.js';
import { isVersionName } from '../../../interop/server-markup.js';
import { isInTrix } from '../../../interop/trix.js';
import { isField, isHidden, nameOf, type FormField } from '../fields/fields.js';

export interface SilentEditListener {
  /** Fields have come, gone or moved. */
  onFields(haveOnlyGone: boolean): void;
  onHiddenValue(field: FormField): void;
  /** An editor has changed its text, as for a button of its toolbar. */
  onRichText(): void;
}

/** A page may well renew these after each save, which must not lead to another. */
const isBookkeeping = (field: FormField) =>
  isHidden(field) && (isTokenName(nameOf(field)) || isVersionName(nameOf(field)));

const holdsData = (element: Element) => isField(element) && !isBookkeeping(element);

const holdsFields = (node: Node) =>
  node instanceof Element && [node, ...node.querySelectorAll('[name]')].some(holdsData);

function isRichText(node: Node): boolean {
  const element = node instanceof HTMLElement ? node : node.parentElement;
  return !!element?.isContentEditable && !isInTrix(element);
}

/** Notices what scripts do to a form on the user's behalf, with no event. */
export class SilentEdits {
  readonly #listener: SilentEditListener;
  #observer?: MutationObserver;

  constructor(listener: SilentEditListener) {
    this.#listener = listener;
  }

  watch(form: HTMLFormElement): void {
    if (this.#observer) return;
    this.#observer = new MutationObserver((records) => this.#read(records));
    const changes = { childList: true, characterData: true, attributeFilter: ['value'] };
    this.#observer.observe(form, { subtree: true, attributes: true, ...changes });
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** What the running script has changed is no edit. */
  ignoreRecent(): void {
    this.#observer?.takeRecords();
  }

  /** Runs a change that is no edit. */
  ignoring<T>(change: () => T): T {
    this.#read(this.#observer?.takeRecords() ?? []);
    try {
      return change();
    } finally {
      this.ignoreRecent();
    }
  }

  #read(records: MutationRecord[]): void {
    const { onFields, onHiddenValue, onRichText } = this.#listener;
    const haveCome = records.some(({ addedNodes }) => [...addedNodes].some(holdsFields));
    const haveGone = records.some(({ removedNodes }) => [...removedNodes].some(holdsFields));
    const written = records.find(
      ({ type, target }) =>
        type === 'attributes' && isHidden(target as FormField) && holdsData(target as FormField),
    );
    if (haveCome || haveGone) onFields(!haveCome);
    if (written) onHiddenValue(written.target as FormField);
    if (records.some(({ target }) => isRichText(target))) onRichText();
  }
}
