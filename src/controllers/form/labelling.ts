import type { ReactiveController } from 'lit';
import type { ElementHost } from '../host.js';

/** The text of a node, less that of `host`, which a label may wrap. */
function textAround(node: Node, host: Node): string {
  if (node === host || node instanceof Comment) return '';
  return node.contains(host)
    ? [...node.childNodes].map((child) => textAround(child, host)).join('')
    : node.textContent!;
}

const textOf = (elements: Element[], host: Node) =>
  elements
    .map((element) => textAround(element, host))
    .join(' ')
    .trim();

/**
 * Carries the name and description that a page gives the host across its shadow root, which ID
 * references cannot cross, to the native control inside.
 */
export class LabellingController implements ReactiveController {
  readonly #host: ElementHost;
  readonly #internals: Partial<ElementInternals>;
  readonly #control: () => HTMLElement | null;
  #labels: Element[] = [];
  #linked = false;

  constructor(
    host: ElementHost,
    internals: Partial<ElementInternals>,
    control: () => HTMLElement | null,
  ) {
    this.#host = host;
    this.#internals = internals;
    this.#control = control;
    host.addController(this);
  }

  /** The name from `aria-labelledby`, `aria-label` or a `<label>`, as text. */
  get name(): string {
    return textOf(this.#labels, this.#host) || (this.#host.getAttribute('aria-label') ?? '');
  }

  get description(): string {
    return textOf(this.#referenced('aria-describedby'), this.#host);
  }

  hostConnected(): void {
    // Labels further down the page have not been parsed yet.
    if (document.readyState === 'loading') {
      addEventListener('DOMContentLoaded', () => this.#host.requestUpdate(), { once: true });
    }
  }

  hostUpdate(): void {
    const host = this.#host;
    this.#labels = this.#referenced('aria-labelledby');
    // Reading `labels` searches the whole page, so it is done only when there can be any.
    if (
      !this.#labels.length &&
      !host.hasAttribute('aria-label') &&
      (host.id || host.closest('label'))
    ) {
      this.#labels = [...(this.#internals.labels ?? [])] as Element[];
    }
  }

  /** Where the browser allows it, the labels themselves are linked too, so their text stays live. */
  hostUpdated(): void {
    const control = this.#control();
    const labels = this.#labels.filter((label) => !label.contains(this.#host));
    if (control && (labels.length || this.#linked)) {
      this.#linked = labels.length > 0;
      control.ariaLabelledByElements = this.#linked ? labels : null;
    }
  }

  #referenced(attribute: string): Element[] {
    const ids = this.#host.getAttribute(attribute)?.split(/\s+/) ?? [];
    const root = this.#host.getRootNode() as Partial<Document>;
    return ids.flatMap((id) => root.getElementById?.(id) ?? []);
  }
}
