// What enhancing does to the server's elements that it does not wrap. Each change is noted on the
// element, since a page cache or a formset's script may copy it.
import { writeAttribute } from '../../../../dom/attributes.js';

/**
 * - `absorbed`: one of our elements says what it did, so it is hidden.
 * - `caption`, `help` and `error`: it stays, and looks like those of our elements.
 * - `label`: it is inside one of our elements.
 * - `row`: it is only around a field, and has no look of its own.
 * - `parts`: likewise, around the parts of a date.
 * - `inline`: one of our elements that stands in a line.
 */
export type Mark = 'absorbed' | 'caption' | 'label' | 'help' | 'error' | 'row' | 'parts' | 'inline';

export const MARK = 'data-attune-mark';

const COLON_NOTE = 'data-attune-colon';
const COLON = /(?<=\S)\s*[:：](?=\s*$)/;

export const withoutColon = (text: string): string => text.replace(COLON, '');

/** The last words of a label, which may be around a control. */
function lastTextOf(node: Node): Text | undefined {
  if (node instanceof Text) return node.data.trim() ? node : undefined;
  if (/^(SELECT|TEXTAREA)$/.test(node.nodeName)) return undefined;
  return [...node.childNodes].map(lastTextOf).findLast(Boolean);
}

function takeColon(label: Element): void {
  const text = lastTextOf(label);
  const colon = text && COLON.exec(text.data)?.[0];
  if (!colon || label.hasAttribute(COLON_NOTE)) return;
  label.setAttribute(COLON_NOTE, colon);
  text.data = withoutColon(text.data);
}

function returnColon(label: Element): void {
  const colon = label.getAttribute(COLON_NOTE);
  if (colon === null) return;
  const text = lastTextOf(label);
  label.removeAttribute(COLON_NOTE);
  text?.insertData(text.data.trimEnd().length, colon);
}

export function setMark(element: Element, mark: Mark | null): void {
  writeAttribute(element, MARK, mark);
  if (mark === 'caption' || mark === 'label') takeColon(element);
  else returnColon(element);
}
