// The errors that a server has marked in a page.
import { closest, matches } from '../../dom/element-methods.js';
import { errorMarkup } from '../../interop/error-markup.js';
import { toneOfFlash } from '../../interop/flash.js';
import { HIDING_CLASS } from '../../interop/stock-fields.js';
import { OUR_FIELDS } from './fields.js';

const CONTROLS = 'input, select, textarea';
const REJECTED_FIELD = `${errorMarkup('field')}, :is(${OUR_FIELDS})[error]:not([error=""])`;
const MESSAGES = errorMarkup('before', 'after', 'summary');
const HIDDEN = `[hidden], ${HIDING_CLASS}, [style*="display: none"], [style*="display:none"]`;

export const tidyText = ({ textContent }: Node): string => textContent!.replace(/\s+/g, ' ').trim();

/** An empty list is only a place for errors. */
const saysSomething = (element: Element) =>
  matches(element, `${REJECTED_FIELD}, ${CONTROLS}`) ||
  !!tidyText(element) ||
  !!element.querySelector(CONTROLS);

/** What a server has marked as an error, in the order of the page. `selector` names more. */
export function errorMarksIn(root: ParentNode, selector = ''): Element[] {
  const marks = [REJECTED_FIELD, MESSAGES, selector].filter(Boolean).join();
  return [...root.querySelectorAll(marks)].filter(saysSomething);
}

/** Error messages that count only if they are new: flash messages, lists in no form, and what has no class. */
export function flashErrorsIn(page: ParentNode): Element[] {
  const selector = `${errorMarkup('flash', 'unmarked')}, :is(${MESSAGES}):not(form *), async-toast[tone]`;
  const isError = (it: Element) =>
    it.localName !== 'async-toast' || toneOfFlash(it.getAttribute('tone')!) === 'danger';
  return [...page.querySelectorAll(selector)].filter(
    (it) => isError(it) && tidyText(it) && !closest(it, HIDDEN),
  );
}
