// The second press of a double click or tap must not act on what the first one put under the pointer:
// a dialog's backdrop, the next row's Remove, or the page behind a list that has closed.
// It goes by time and distance, since not every browser counts taps.
import { deadlineClock } from '../timing/clock.js';
import { Timer } from '../timing/timer.js';
import { swallow } from './events.js';

export const DOUBLE_PRESS_MS = 500;
const DOUBLE_PRESS_PX = 16;
const PRESS_EVENTS = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'];

interface Target {
  /** One of our elements, or a control or dialog that it renders. The page's own content is none. */
  element?: Element;
  /** A render may reuse a row for another item, or a button for another job, as Cancel becomes Remove. */
  purpose?: string;
}

interface Press extends Target {
  x: number;
  y: number;
  isByMouse: boolean;
  /** The innermost element under it. */
  hit: Element;
  /** The child of `<body>` that it was in, and all the children of that time. */
  section?: Element;
  sections: Element[];
}

const tags = new Set<string | undefined>();
let current: Press | undefined;
/** The last press that was not blocked, for as long as a second one may follow. */
let last: Press | undefined;
const memory = new Timer(deadlineClock);
let isBlocked = false;

function targetIn(path: Element[]): Target {
  for (const element of path) {
    if (tags.has(element.localName)) return { element };
    const host = (element.getRootNode?.() as Partial<ShadowRoot> | undefined)?.host;
    if (!tags.has(host?.localName)) continue;
    if (element.localName === 'dialog')
      return { element, purpose: element === path[0] ? 'backdrop' : 'content' };
    if (element.matches?.('a, button'))
      return { element, purpose: element.role ? element.textContent : `${element.part}` };
  }
  return {};
}

function describe(down: PointerEvent): Press {
  const path = down.composedPath() as Element[];
  const sections = [...document.body.children];
  const section = path.find((it) => sections.includes(it));
  const { x, y, pointerType } = down;
  return {
    ...targetIn(path),
    x,
    y,
    isByMouse: pointerType === 'mouse',
    hit: path[0],
    section,
    sections,
  };
}

function isSecond(first: Press, second: Press, clickCount: number): boolean {
  const { x, y } = first;
  const { section } = second;
  const isNear = Math.hypot(second.x - x, second.y - y) < DOUBLE_PRESS_PX;
  // A page whose content has been replaced starts afresh, as one that was loaded does.
  const isNewPage = !first.section?.isConnected && section && !first.sections.includes(section);
  if (!isNear || isNewPage) return false;
  if (!second.isByMouse || clickCount > 1) return true;
  // Two single clicks with a scroll between them were each aimed, as a test driver's are.
  const { top, bottom, height } = first.hit.getBoundingClientRect();
  return !height || (y >= top && y <= bottom);
}

/** A slider moves at `touchstart`. A listener that can prevent that delays scrolling, so it is there only for a moment. */
const onTouch = (touch: Event) => isBlocked && swallow(touch);

function remember(press: Press): void {
  last = press;
  if (!press.isByMouse)
    window.addEventListener('touchstart', onTouch, { capture: true, passive: false });
  memory.start(DOUBLE_PRESS_MS, forget);
}

function forget(): void {
  last = undefined;
  window.removeEventListener('touchstart', onTouch, true);
}

function onPress(event: Event): void {
  const { type, detail, isTrusted } = event as PointerEvent;
  // A click by key or by code has no count.
  if (!isTrusted || (type === 'click' && !detail)) return;
  if (type === 'pointerdown') {
    current = describe(event as PointerEvent);
    isBlocked = false;
  }
  if (type.endsWith('down') && last && current)
    isBlocked ||=
      (current.element !== last.element || current.purpose !== last.purpose) &&
      isSecond(last, current, detail);
  // To prevent `pointerdown` would suppress `mousedown`, whose default moves the focus.
  if (isBlocked && type === 'pointerdown') event.stopImmediatePropagation();
  else if (isBlocked) swallow(event);
  if (type !== 'pointerup') return;
  if (current && !isBlocked) remember(current);
  current = undefined;
}

/** Applies the rule to an element. The listeners stay, as the first press may come before the element does. */
export function guardDoublePresses(tag: string): void {
  tags.add(tag);
  for (const type of PRESS_EVENTS) window.addEventListener(type, onPress, true);
  window.addEventListener('keydown', forget, true);
}
