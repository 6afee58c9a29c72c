import { OUR_CONTROLS } from '../../controllers/native-control/wrapping.js';

const CONTROLS = `input, select, textarea, button, ${OUR_CONTROLS}`;
/** On a control that only its group has disabled. It is an attribute, since a page cache may copy it. */
const BY_GROUP = 'data-attune-disabled';

/** Does what a native fieldset would, for a group that has none. */
export function disableControlsIn(group: Element, isDisabled: boolean): void {
  if (isDisabled) {
    for (const control of group.querySelectorAll(`:is(${CONTROLS}):not([disabled])`)) {
      // Our elements see to their own controls.
      if (control.parentElement!.closest(OUR_CONTROLS)) continue;
      for (const name of ['disabled', BY_GROUP]) control.setAttribute(name, '');
    }
    return;
  }
  for (const control of group.querySelectorAll(`[${BY_GROUP}]`)) {
    if (control.closest('async-fieldset[disabled]')) continue;
    for (const name of ['disabled', BY_GROUP]) control.removeAttribute(name);
  }
}
