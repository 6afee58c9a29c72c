import { ENHANCED } from '../../../controllers/native-control/wrapping.js';
import { fieldsOf, isHidden, nameOf } from '../fields/fields.js';
import { MARK } from './marks.js';
import { planFor, takeStep } from './plan.js';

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
  const isLeft = (element: Element | null) =>
    !!element && !element.closest(`[${ENHANCED}], [${MARK}]`);
  const left = fieldsOf(ours).filter(
    (it) => !isHidden(it) && !/file|color/.test(it.type) && isLeft(it),
  );
  const leftNames = new Set(left.map(nameOf));
  const isUnseen = (element: Element) =>
    nameOf(element) ? leftNames.has(nameOf(element)) : isLeft(document.getElementById(element.id));
  const isDefined = (tag: string) => !!customElements.get(tag);
  planFor(theirs, { isUnseen, isDefined, errorSelector }).steps.forEach(takeStep);
}
