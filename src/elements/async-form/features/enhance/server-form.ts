import {
  ABSORBED,
  ENHANCED,
  FIELD_WRAPPER,
} from '../../../../controllers/native-control/wrapping.js';
import { closest } from '../../../../dom/element-methods.js';
import { HELP_TEXT } from '../../../../interop/stock-fields.js';
import { MARK } from './marks.js';
import { tidyText } from './nodes.js';
import { planFor, takeStep } from './plan.js';

/** What a style sheet may have hidden. A colour is never wrapped. */
const CANDIDATES = `input:not([type=hidden], [type=color]), select, textarea, button, ${HELP_TEXT}, [id]:not(:has([name]), [name])`;

/** The same for an element and its twin in a server's page. */
const keyOf = (element: Element) =>
  element.getAttribute('name') || element.id || element.getAttribute('value') || tidyText(element);

/**
 * Enhances a server's rendering of a form as ours is, so that a morph finds our elements in it and
 * leaves the controls where they are. That page has no styles or scripts, so ours tells what is unseen.
 */
export function enhanceLike(
  ours: HTMLFormElement,
  theirs: HTMLFormElement,
  errorSelector: string,
): void {
  if (!ours.querySelector(`[${ENHANCED}]`)) return;
  const isLeft = (element: Element) =>
    !closest(element, `${FIELD_WRAPPER}, ${ABSORBED}`) && !element.hasAttribute(MARK);
  const left = new Set([...ours.querySelectorAll(CANDIDATES)].filter(isLeft).map(keyOf));
  const isUnseen = (element: Element) => left.has(keyOf(element));
  const isDefined = (tag: string) => !!customElements.get(tag);
  planFor(theirs, { isUnseen, isDefined, errorSelector }).steps.forEach(takeStep);
}
