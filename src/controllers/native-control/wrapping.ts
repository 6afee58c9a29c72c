// How an element finds, and speaks for, a native control that the page wrote as its child.
import type { Attributes } from '../../dom/attributes.js';
import type { ControlKind } from './forwarded.js';

const INPUT = 'input:not([type=hidden])';

const WRAPPABLE: Partial<Record<ControlKind, string>> = {
  button: 'button, a[href], input[type=submit], input[type=reset], input[type=button]',
  field: `${INPUT}, textarea`,
  combobox: INPUT,
  checkbox: 'input[type=checkbox]',
  range: 'input[type=range]',
  file: 'input[type=file]',
};

/** On an element that `enhance` has made. */
export const ENHANCED = 'data-attune-enhanced';

/** The server's text that one of those shows in its place. */
export const ABSORBED = '[data-attune-mark=absorbed]';

/** Those that are around one field. */
export const FIELD_WRAPPER = `[${ENHANCED}]:not(async-fieldset)`;

/** Our elements that wrap controls. By tag, since the loader may have yet to define them. */
export const OUR_FIELDS =
  'debounced-input, search-anchor, search-select, async-switch, async-checkbox, async-choice, debounced-slider, async-upload';
export const OUR_CONTROLS = `${OUR_FIELDS}, async-button, debounced-button`;

/** Whether no other of our elements is between a host and something in it. */
export function isOwnedBy(host: Element, element: Element): boolean {
  const nearest = element.closest(OUR_CONTROLS);
  return nearest === host || !host.contains(nearest);
}

/** The first match that is in no named slot. A child comes before anything deeper. */
export function findInside<Found extends Element>(host: Element, selector: string): Found | null {
  let deeper: Found | null = null;
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (child.hasAttribute('slot')) continue;
    if (child.matches(selector)) return child as Found;
    // A list may have thousands of options.
    if (child.localName === 'select' || child.localName === 'datalist') continue;
    const found = child.querySelector<Found>(selector);
    if (found && isOwnedBy(host, found)) deeper ??= found;
  }
  return deeper;
}

export function findControl<Native extends Element>(
  host: Element,
  kind: ControlKind,
): Native | null {
  const selector = WRAPPABLE[kind];
  return selector ? findInside<Native>(host, selector) : null;
}

/** What `aria-describedby` with these ids would read. */
export const textOfIds = (ids: unknown, root: ShadowRoot): string =>
  `${ids}`
    .split(' ')
    .flatMap((id) => root.getElementById(id)?.textContent || [])
    .join(' ');

/** What of a bare control's attributes suits a wrapped one, which cannot refer into `root`. */
export function attributesToLend(attributes: Attributes, root: ShadowRoot): Attributes {
  const { 'aria-describedby': ids, 'aria-description': pages } = attributes;
  return {
    ...attributes,
    // The form has to post the same with the script as without it, unless a name is taken away.
    name: attributes.name === true,
    value: null,
    // Likewise, to take away the page's own, which would win over ours.
    'aria-describedby': !!pages,
    'aria-description': `${textOfIds(ids, root)} ${typeof pages === 'string' ? pages : ''}`.trim(),
  };
}
