import { Idiomorph } from 'idiomorph';
import { isOnLoan } from '../native-control/attribute-loans.js';
import { writeAttribute } from '../../dom/attributes.js';
import { closest, matches } from '../../dom/element-methods.js';
import { focusedElement, markFocus } from '../../dom/focus.js';
import {
  HIDING_ATTRIBUTES,
  isBehindWidget,
  RENDERED_WIDGETS,
  WIDGETS,
} from '../../interop/widgets.js';
import { alignChildren } from './align.js';
import { firesUnasked } from './parse.js';

export type Pair = [ours: Element, theirs: Element];

export interface MorphPlan {
  /** Elements that have to become one another, wherever they are. */
  pairs: Pair[];
  /** Elements to remove instead of reusing, such as a form with no match in the response. */
  leaving: Element[];
  /** Those that stay as they are, whether or not the server's page has them. */
  frozen: Set<Node>;
  /** Fields whose value stays. */
  kept: Set<HTMLInputElement>;
  /** Whether this is another page, which takes on nothing of what was open in the last. */
  isNewPage: boolean;
}

/** What our elements add to a page. */
const OUR_ADDITIONS = 'attune-toast, attune-confirm, attune-announcer, [slot^=attune-]';
const VALUE_ATTRIBUTES = ['value', 'checked'];

let idsMade = 0;

/** Idiomorph knows elements by their ids alone, so those that matter get one for the moment. */
class Identities {
  readonly #temporary: [Element, string][] = [];

  join(ours: Element, theirs: Element): void {
    const id = theirs.getAttribute('id') || ours.getAttribute('id') || this.#giveId(ours);
    writeAttribute(ours, 'id', id);
    writeAttribute(theirs, 'id', id);
  }

  setApart(element: Element): void {
    element.setAttribute('id', this.#giveId(element));
  }

  /** Idiomorph may have made the server's element anew, so each is sought. */
  end(): void {
    for (const [element, id] of this.#temporary) {
      (element.isConnected ? element : document.getElementById(id))?.removeAttribute('id');
    }
  }

  #giveId(element: Element): string {
    const id = `attune-morph-${++idsMade}`;
    this.#temporary.push([element, id]);
    return id;
  }
}

function mayChange(
  name: string,
  element: Element,
  isRemoval: boolean,
  { kept, isNewPage }: MorphPlan,
): boolean {
  if (firesUnasked(name)) return false;
  if (kept.has(element as HTMLInputElement) && VALUE_ATTRIBUTES.includes(name)) return false;
  if (
    matches(element, 'input, select, textarea') &&
    HIDING_ATTRIBUTES.includes(name) &&
    isBehindWidget(element as HTMLInputElement)
  ) {
    return !element.parentElement?.querySelector(WIDGETS);
  }
  // A modal whose attribute is removed leaves the page inert.
  if (name === 'open' && matches(element, ':modal')) return false;
  if (name === 'state' && 'state' in element) return false;
  if (!isNewPage && (element === document.body || (name === 'open' && isRemoval))) return false;
  return !isRemoval || !isOnLoan(element, name);
}

function copyAttributes(element: Element, next: Element, plan: MorphPlan): void {
  for (const name of new Set([...element.getAttributeNames(), ...next.getAttributeNames()])) {
    const attribute = next.getAttributeNode(name);
    if (
      attribute?.value === element.getAttribute(name) ||
      !mayChange(name, element, !attribute, plan)
    )
      continue;
    // As a node, since a name such as `@click` can be parsed, but not set.
    if (attribute) element.setAttributeNode(document.importNode(attribute));
    else element.removeAttribute(name);
  }
}

/** What scripts have built. On another page it stays only with its form, or if the server names it. */
function builtByScripts(
  region: Element,
  next: Element,
  { pairs, isNewPage }: MorphPlan,
): Element[] {
  const staying = new Set(pairs.map(([ours]) => ours));
  const stays = (widget: Element) =>
    !isNewPage ||
    staying.has(closest(widget, 'form')!) ||
    (widget.id
      ? !!next.ownerDocument.getElementById(widget.id)
      : widget.parentNode === document.body);
  const widgets = [...region.querySelectorAll(WIDGETS)].filter(stays);
  return [...widgets, ...region.querySelectorAll(OUR_ADDITIONS)];
}

/** Makes each region of ours like the server's. The focus and its selection stay where they can. */
export function morph(regions: Pair[], plan: MorphPlan): void {
  const frozen = new Set([
    ...plan.frozen,
    ...regions.flatMap((pair) => builtByScripts(...pair, plan)),
  ]);
  const identities = new Identities();
  const focus = markFocus(document.body);
  const precious = new Set<Node>();
  for (const element of [...frozen, ...plan.kept, document.activeElement]) {
    for (let node = element; node && !precious.has(node); node = node.parentNode)
      precious.add(node);
  }

  function needsMorph(node: Node, next: Node): boolean {
    if (frozen.has(node) || node.isEqualNode(next)) return false;
    if (!(node instanceof Element) || !alignChildren(node, next as Element, lists)) return true;
    copyAttributes(node, next as Element, plan);
    return false;
  }
  const callbacks = {
    beforeNodeMorphed: needsMorph,
    beforeNodeRemoved: (node: Node) => !frozen.has(node),
    beforeAttributeUpdated: (name: string, element: Element, change: string) =>
      mayChange(name, element, change === 'remove', plan),
  };
  const lists = {
    morph(element: Element, next: Element) {
      const isSameKind =
        element.localName === next.localName &&
        element.getAttribute('id') === next.getAttribute('id');
      if (isSameKind && !needsMorph(element, next)) return;
      void Idiomorph.morph(element, next, { callbacks, restoreFocus: false });
    },
    isPrecious: (node: Node) => precious.has(node),
  };

  for (const element of plan.leaving) identities.setApart(element);
  for (const pair of [...regions, ...plan.pairs])
    if (pair[0] !== document.body) identities.join(...pair);
  for (const element of frozen as Set<Element>) {
    if (!element.hasAttribute('id') && !matches(element, RENDERED_WIDGETS))
      identities.setApart(element);
  }
  try {
    for (const pair of regions) lists.morph(...pair);
  } finally {
    identities.end();
  }
  if (focus.element?.isConnected && focus.element !== focusedElement()) focus.restore();
}
