// How an element finds, and speaks for, a native control that the page wrote as its child.
import type { Attributes } from '../../dom/attributes.js';
import { warn } from '../../dom/warn.js';
import type { ControlKind } from './forwarded.js';

const INPUT = 'input:not([type=hidden])';

const WRAPPABLE: Partial<Record<ControlKind, string>> = {
  button: 'button',
  field: `${INPUT}, textarea`,
  combobox: INPUT,
};

/** These are often inside their `<label>`. No slot has to hold them alone, so they may be. */
const WRAPPABLE_AT_ANY_DEPTH: Partial<Record<ControlKind, string>> = {
  checkbox: 'input[type=checkbox]:not([slot])',
  range: 'input[type=range]:not([slot])',
};

/** The first child that matches and has no `slot`. */
export function findChild<Child extends Element>(host: Element, selector: string): Child | null {
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (!child.hasAttribute('slot') && child.matches(selector)) return child as Child;
  }
  return null;
}

export function findControl<Native extends Element>(
  host: Element,
  kind: ControlKind,
): Native | null {
  if (!host.firstElementChild) return null;
  if (WRAPPABLE_AT_ANY_DEPTH[kind]) return host.querySelector<Native>(WRAPPABLE_AT_ANY_DEPTH[kind]);
  const selector = WRAPPABLE[kind];
  if (!selector) return null;
  const control = findChild<Native>(host, selector);
  const buried = !control && kind !== 'button' && host.querySelector(selector);
  if (buried && !buried.closest('[slot]')) {
    warn(
      host,
      `wraps only a direct child, and its <${buried.localName}> is inside another element`,
    );
  }
  return control;
}

/** What of a bare control's attributes suits a wrapped one, which cannot refer into `root`. */
export function attributesToLend(attributes: Attributes, root: ShadowRoot): Attributes {
  const ids = `${attributes['aria-describedby']}`.split(' ');
  const description = ids.flatMap((id) => root.getElementById(id)?.textContent || []).join(' ');
  return {
    ...attributes,
    // The form has to post the same with the script as without it.
    name: null,
    value: null,
    'aria-describedby': null,
    'aria-description': description,
  };
}
