// What a user can see and press, through shadow roots and slots.
const CONTROLS =
  'a[href], button, input, select, textarea, summary, [role=option], [part~=control-button]';
/** They cover the page on purpose. */
const FLOATING = '[part~=popup][popover], [part~=footer]';

/** A centre so near to the edge of what hides a control may fall on either side. */
const EDGE_PX = 2;

export function everything(root = document, found = []) {
  for (const element of root.querySelectorAll('*')) {
    found.push(element);
    if (element.shadowRoot) everything(element.shadowRoot, found);
  }
  return found;
}

/** An element and those around it, as they are rendered. */
export function lineage(element) {
  const parent = element.assignedSlot ?? element.parentElement ?? element.getRootNode().host;
  return [element, ...(parent ? lineage(parent) : [])];
}

export function centreOf(element) {
  const { x, y, width, height } = element.getClientRects()[0];
  return [x + width / 2, y + height / 2];
}

export function nameOf(element) {
  const text = (element.ariaLabel ?? element.textContent).trim().replace(/\s+/g, ' ').slice(0, 30);
  return `${element.localName}${element.part.length ? `[${element.part}]` : ''} "${text}"`;
}

export function elementAt([x, y], root = document) {
  const element = root.elementFromPoint(x, y);
  if (!element?.shadowRoot) return element;
  if (element.shadowRoot !== root) return elementAt([x, y], element.shadowRoot);
  // Slotted text counts as its parent, which is the host.
  const holdsPoint = (node) => {
    const range = new Range();
    range.selectNode(node);
    const { left, right, top, bottom } = range.getBoundingClientRect();
    return x >= left && x <= right && y >= top && y <= bottom;
  };
  return (
    [...element.childNodes].find((it) => it.assignedSlot && holdsPoint(it))?.assignedSlot ?? element
  );
}

/** The newest modal holds the focus, or else covers the middle of the screen. */
export function topModal() {
  const modals = everything().filter((it) => it.matches('dialog:modal'));
  const top = modals.length > 1 && lineage(elementAt([innerWidth / 2, innerHeight / 2]));
  return top ? top.find((it) => modals.includes(it)) : modals[0];
}

/** A skin draws a checkbox, a slider or a file field over its native input, which is then transparent. */
function isSeen(control) {
  const { width, height } = control.getBoundingClientRect();
  const around = lineage(control);
  const seen = control.localName === 'input' ? around.slice(1) : around;
  return (
    width > 1 &&
    height > 1 &&
    control.checkVisibility({ visibilityProperty: true }) &&
    !seen.some((it) => getComputedStyle(it).opacity === '0') &&
    !around.some((it) => it.matches('.spoken, [data-lingering]'))
  );
}

/** The enabled controls that show, less those behind a modal. */
export function visibleControls() {
  const modal = topModal();
  return everything().filter(
    (it) =>
      it.matches(CONTROLS) &&
      !it.matches(':disabled') &&
      isSeen(it) &&
      (!modal || lineage(it).includes(modal)),
  );
}

/** Whether a press whose event has this path is one on the control, or on its label. */
export const reaches = (path, control) =>
  path.some((it) => it === control || (it.localName === 'label' && it.control === control));

/** Whether a control is scrolled out of view, or lies under an open list or a form's pinned buttons. */
export function isAway(control) {
  const [x, y] = centreOf(control);
  const around = lineage(control);
  const top = around.findIndex((it) => it.matches(':modal, :popover-open'));
  const isOutside = ({ left, right, top, bottom }, margin) =>
    x < left - margin || x > right + margin || y < top - margin || y > bottom + margin;
  const scrollers = around
    .slice(1, top < 0 ? undefined : top + 1)
    .filter((it) => /auto|scroll/.test(getComputedStyle(it).overflowY));
  const covers = everything().filter((it) => it.matches(FLOATING) && !around.includes(it));
  const isPinned = around.some((it) => getComputedStyle(it).position === 'sticky');
  return (
    y < EDGE_PX ||
    y > innerHeight - EDGE_PX ||
    scrollers.some((it) => isOutside(it.getBoundingClientRect(), -EDGE_PX)) ||
    covers.some(
      (it) =>
        !(isPinned && it.part.contains('footer')) &&
        !isOutside(it.getBoundingClientRect(), EDGE_PX),
    )
  );
}
