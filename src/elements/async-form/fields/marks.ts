import { ERROR_LIST, INVALID_FIELD } from '../../../interop/server-markup.js';
import { OUR_FIELDS } from './fields.js';

const REFUSED_FIELD = `${INVALID_FIELD}, :is(${OUR_FIELDS})[error]:not([error=""])`;

/** An empty list is only a place for errors. */
const saysSomething = (element: Element) =>
  element.matches(`${REFUSED_FIELD}, input, select, textarea`) ||
  !!element.textContent.trim() ||
  !!element.querySelector('input, select, textarea');

/** What a server has marked as an error, in the order of the page. `selector` names more. */
export function errorMarksIn(root: ParentNode, selector = ''): Element[] {
  const marks = [REFUSED_FIELD, ERROR_LIST, selector].filter(Boolean).join();
  return [...root.querySelectorAll(marks)].filter(saysSomething);
}
