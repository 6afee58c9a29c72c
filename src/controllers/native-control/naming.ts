import type { Internals } from '../host/host.js';

/** What a page says of an element, with references that cannot cross its shadow root. */
export interface Naming {
  /** From `aria-labelledby`, `aria-label` or a `<label>`. */
  name: string;
  description: string;
  /** The elements that give the name, less any that wrap the host. */
  labels: Element[];
}

export const NAMING_ATTRIBUTES = ['id', 'aria-label', 'aria-labelledby', 'aria-describedby'];

export const UNNAMED: Naming = { name: '', description: '', labels: [] };

/** The text of a node, less that of `host`, which a label may wrap. */
function textAround(node: Node, host: Node): string {
  if (node === host || node instanceof Comment) return '';
  if (!node.contains(host)) return node.textContent!;
  return [...node.childNodes].map((child) => textAround(child, host)).join('');
}

export const textOf = (elements: Element[], host: Node): string =>
  elements
    .map((element) => textAround(element, host))
    .join(' ')
    .trim();

function referencedBy(host: Element, attribute: string): Element[] {
  const ids = host.getAttribute(attribute)?.split(/\s+/) ?? [];
  const root = host.getRootNode() as Partial<Document>;
  return ids.flatMap((id) => root.getElementById?.(id) ?? []);
}

function labelsOf(host: Element, internals: Internals): Element[] {
  const referenced = referencedBy(host, 'aria-labelledby');
  if (referenced.length || host.hasAttribute('aria-label')) return referenced;
  // Reading `labels` searches the whole page, so it is done only when there can be any.
  return host.id || host.closest('label') ? ([...(internals.labels ?? [])] as Element[]) : [];
}

export function readNaming(host: Element, internals: Internals): Naming {
  const mayBeNamed = NAMING_ATTRIBUTES.some((name) => host.hasAttribute(name));
  if (!mayBeNamed && !host.closest('label')) return UNNAMED;
  const labels = labelsOf(host, internals);
  return {
    name: textOf(labels, host) || (host.getAttribute('aria-label') ?? ''),
    description: textOf(referencedBy(host, 'aria-describedby'), host),
    labels: labels.filter((label) => !label.contains(host)),
  };
}
