// Keeps the buttons of a long form in view. They stay where the page wrote them, and become sticky.
import { controlsOf, isSubmitButton } from '../../dom/forms.js';
import { FIELDS } from './first-field.js';

/** With less room, as above a keyboard, the fields need it more. */
const MAX_SHARE = 1 / 3;

const hasField = (element: Element) => element.matches(FIELDS) || !!element.querySelector(FIELDS);
const rectOf = (element: Element) => element.getBoundingClientRect();

/** The main form's first plain submit button below most of its fields. Others delete, go back or add a row. */
function findSaveButton(host: Element): Element | undefined {
  const forms = [...host.querySelectorAll('form')].filter((it) => rectOf(it).height);
  const [controls = []] = forms.map(controlsOf).sort((a, b) => b.length - a.length);
  const buttons = controls.filter(
    (it) =>
      isSubmitButton(it) && !it.matches('[formaction], [formnovalidate]') && host.contains(it),
  );
  return buttons.find((it) => controls.indexOf(it) >= controls.length / 2) ?? buttons.at(-1);
}

/** That button or the row that holds it, with what stands beside that. */
function findActions(host: Element): Element[] {
  const button = findSaveButton(host);
  if (!button) return [];
  let row = button;
  for (let parent: Element; (parent = row.parentElement!) !== host; row = parent) {
    const isOneLine = rectOf(parent).height < 2 * rectOf(row).height;
    if (hasField(parent) && !isOneLine) break;
  }
  const { top, bottom } = rectOf(row);
  const isBeside = (it: Element) => rectOf(it).top < bottom && rectOf(it).bottom > top;
  return [...row.parentElement!.children].filter(
    (it) => it === row || (!hasField(it) && isBeside(it)),
  );
}

export function pinActions(host: Element, signal: AbortSignal): void {
  if (!globalThis.ResizeObserver) return;
  const root = host.shadowRoot!;
  const body = root.querySelector<HTMLElement>('[part=body]')!;
  const footer = root.querySelector<HTMLElement>('[part=footer]')!;
  let actions: Element[] = [];
  let pins: Animation[] = [];
  /** The scroll position from which the actions are in their own place. */
  let restsAt = 0;

  function pin() {
    for (const it of pins) it.cancel();
    actions = body.scrollHeight > body.clientHeight ? findActions(host) : [];
    const rects = actions.map(rectOf);
    const box = rectOf(body);
    // A skin may scale the dialog as it opens.
    const scale = box.height / body.offsetHeight;
    const bottom = Math.max(...rects.map((it) => it.bottom));
    const padding = parseFloat(getComputedStyle(body).paddingBottom);
    const height = (bottom - Math.min(...rects.map((it) => it.top))) / scale + padding;
    if (height > body.offsetHeight * MAX_SHARE) actions = [];
    restsAt = body.scrollTop + (bottom - box.bottom) / scale + padding;
    // Unlike a class or a style, an animation leaves the markup to the page, its framework and `swap`.
    pins = actions.map((action, i) => {
      const offset = `${(bottom - rects[i].bottom) / scale}px`;
      const style = { position: 'sticky', bottom: offset, zIndex: 2 };
      return action.animate([style, style], { fill: 'forwards' });
    });
    body.parentElement!.style.setProperty('--_footer', `${actions.length && height}px`);
    showFooter();
  }

  /** It hides the fields that pass behind the actions. */
  function showFooter() {
    footer.hidden = !actions.length || body.scrollTop + 1 > restsAt;
    if (footer.hidden) return;
    // The page's styles may keep the actions from sticking, or from being on top.
    const { x, y, width, height } = rectOf(actions[0]);
    const isCovered = root.elementFromPoint(x + width / 2, y + height / 2) === footer;
    footer.hidden = isCovered || y > rectOf(body).bottom;
  }

  const sizes = new ResizeObserver(pin);
  function observe() {
    sizes.disconnect();
    for (const element of [body, ...host.children]) sizes.observe(element);
  }
  const content = new MutationObserver(observe);
  content.observe(host, { childList: true, subtree: true });
  observe();
  body.addEventListener('scroll', showFooter, { signal });
  // A sheet starts below the screen, where nothing can be hit.
  root.addEventListener('transitionend', showFooter, { signal });
  signal.addEventListener('abort', () => {
    sizes.disconnect();
    content.disconnect();
    for (const it of pins) it.cancel();
    footer.hidden = true;
  });
}
