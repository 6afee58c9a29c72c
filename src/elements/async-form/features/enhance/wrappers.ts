// Puts our elements around a server's controls, and takes them away again.
import { releaseControl } from '../../../../controllers/native-control/adopted-control.js';
import { AttributeLoans } from '../../../../controllers/native-control/attribute-loans.js';
import { ENHANCED, FIELD_WRAPPER } from '../../../../controllers/native-control/wrapping.js';
import { writeAttribute } from '../../../../dom/attributes.js';
import { matches } from '../../../../dom/element-methods.js';
import { isFiller } from './nodes.js';
import type { NodeRange } from './ranges.js';

export type WrapperAttributes = Record<string, string>;

export interface Wrapping {
  tag: string;
  range: NodeRange;
  attributes: WrapperAttributes;
  /** Whether its error is in markup that has only just come. */
  hasNewError?: boolean;
  isInline?: boolean;
}

type Parent = Element & { moveBefore?(node: Node, before: Node | null): void };

/** Where the browser can, a control keeps its focus, its undo history and its open picker. */
function move(nodes: Node[], parent: Parent, before: Node | null): void {
  for (const node of nodes) {
    if (parent.moveBefore) parent.moveBefore(node, before);
    else parent.insertBefore(node, before);
  }
}

/** The element that is around just these nodes already, if there is one. */
export function wrapperOf({ tag, range }: Wrapping): Element | undefined {
  const parent = range[0].parentElement!;
  if (parent.localName !== tag || !parent.hasAttribute(ENHANCED)) return undefined;
  const members = new Set<Node>(range);
  return [...parent.childNodes].every((it) => members.has(it) || isFiller(it)) ? parent : undefined;
}

function lastAttributesOf(wrapper: Element): WrapperAttributes {
  try {
    return { ...JSON.parse(wrapper.getAttribute(ENHANCED) ?? '{}') };
  } catch {
    return {};
  }
}

/** Only what the markup has changed is written. The element drops its error, and a form may give it one. */
function describe(wrapper: Element, { attributes, hasNewError }: Wrapping): void {
  const last = lastAttributesOf(wrapper);
  for (const name in { ...last, ...attributes }) {
    const isNews = last[name] !== attributes[name] || (name === 'error' && hasNewError);
    if (isNews) writeAttribute(wrapper, name, attributes[name] ?? null);
  }
  writeAttribute(wrapper, ENHANCED, JSON.stringify(attributes));
}

export function wrap(wrapping: Wrapping): Element {
  const { tag, range } = wrapping;
  const existing = wrapperOf(wrapping);
  const wrapper = existing ?? range[0].ownerDocument!.createElement(tag);
  describe(wrapper, wrapping);
  if (existing) return existing;
  range[0].before(wrapper);
  move(range, wrapper, null);
  return wrapper;
}

export function unwrap(wrapper: Element): void {
  if (matches(wrapper, FIELD_WRAPPER))
    wrapper.querySelectorAll('input, select, textarea, button').forEach(releaseControl);
  else new AttributeLoans(wrapper.firstElementChild ?? wrapper).write({});
  for (const own of wrapper.querySelectorAll(':scope > [slot^=attune-]')) own.remove();
  move([...wrapper.childNodes], wrapper.parentElement!, wrapper);
  wrapper.remove();
}
