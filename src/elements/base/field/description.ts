import { announcer } from '../../../controllers/announcer/page-announcer.js';
import { AttributeLoans } from '../../../controllers/native-control/attribute-loans.js';
import { textOfIds } from '../../../controllers/native-control/wrapping.js';
import type { Attributes } from '../../../dom/attributes.js';

const ID = 'held-description';

export interface DescriptionFacts {
  /** The page's control, if one is wrapped. */
  child: Element | null;
  error: string;
  /** Whether the control's own attributes tell of an error that has gone. */
  isStale: boolean;
  hasFocus: boolean;
}

function pageDescribersOf(child: Element | null): Element[] {
  const ids =
    child?.hasAttribute('aria-describedby') && new AttributeLoans(child).own('aria-describedby');
  const root = child?.getRootNode() as Partial<Document>;
  return (ids || '').split(/\s+/).flatMap((id) => (id && root.getElementById?.(id)) || []);
}

/**
 * What describes a field's control. That stays as it was when the focus came: some screen readers
 * read each change to it, such as a counter's at each key, and the announcer tells of those that matter.
 */
export class FieldDescription {
  readonly #host: Element;
  #held?: { copy: HTMLElement; attributes: Attributes };

  constructor(host: Element) {
    this.#host = host;
  }

  /** Gives the attributes that describe the control, by these ids of the host's. Call it after each render. */
  attributesFor(ids: Attributes[string], facts: DescriptionFacts): Attributes {
    if (facts.hasFocus && this.#held) return this.#held.attributes;
    const attributes = { 'aria-describedby': ids, 'aria-description': this.#inPagesPlace(facts) };
    this.#held?.copy.remove();
    this.#held = undefined;
    if (!facts.hasFocus) return attributes;
    const root = this.#host.shadowRoot!;
    const textContent = textOfIds(ids, root);
    const copy = Object.assign(document.createElement('span'), {
      id: ID,
      hidden: true,
      textContent,
    });
    root.prepend(copy);
    this.#held = { copy, attributes: { ...attributes, 'aria-describedby': !!textContent && ID } };
    announcer.focused(this.#host);
    return this.#held.attributes;
  }

  /** The page's `aria-describedby` wins over ours. If it is wrong about the error, gives what else it says, or `true`. */
  #inPagesPlace({ child, error, isStale }: DescriptionFacts): string | boolean {
    const describers = error || isStale ? pageDescribersOf(child) : [];
    const textOf = (all: Element[]) => all.map(({ textContent }) => textContent).join(' ');
    if (!describers.length || (!isStale && textOf(describers).includes(error))) return false;
    return textOf(describers.filter((it) => !it.closest('[data-attune-mark=absorbed]'))) || true;
  }
}
