// Whether the page's style sheets hide an element. A whole section that is hidden may be opened, and does not count.
import { ABSORBED, FIELD_WRAPPER } from '../../../../controllers/native-control/wrapping.js';
import { closest, contains } from '../../../../dom/element-methods.js';

const OFF_SCREEN_PX = -500;
const STYLING_ATTRIBUTES = ['id', 'class', 'type'];

/** Also as a trap for robots is, or a radio behind a star. */
function isStyledAway(element: Element): boolean {
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.opacity === '0') return true;
  if (style.visibility === 'hidden')
    return getComputedStyle(element.parentElement!).visibility !== 'hidden';
  if (!/absolute|fixed/.test(style.position)) return false;
  const isFar = [style.left, style.right, style.top].some((it) => parseFloat(it) < OFF_SCREEN_PX);
  return isFar || style.clip !== 'auto' || style.clipPath !== 'none';
}

/** A skin overrules the page's styles for a wrapped control, so a look-alike is put in its place. */
function wouldBeStyledAway(control: Element, wrapper: Element): boolean {
  const probe = document.createElement(control.localName);
  for (const name of STYLING_ATTRIBUTES) {
    const attribute = control.getAttributeNode(name);
    if (attribute) probe.setAttributeNode(attribute.cloneNode() as Attr);
  }
  wrapper.after(probe);
  const isAway = isStyledAway(probe);
  probe.remove();
  return isAway;
}

/** What we have hidden or skinned was seen before. `restyled` are those whose class has changed since. */
export function isUnseen(element: Element, restyled: Element[]): boolean {
  const wrapper = closest(element, FIELD_WRAPPER);
  if (!wrapper) return !closest(element, ABSORBED) && isStyledAway(element);
  const mayBeHidden = 'form' in element && restyled.some((it) => contains(it, element));
  return mayBeHidden && wouldBeStyledAway(element, wrapper);
}
