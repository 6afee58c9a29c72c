// The links and buttons that open a dialog, and the way back to their page.
import { byDefault, insteadOfDefault } from '../../dom/events.js';
import { focusedElement } from '../../dom/focus.js';
import { isSamePath } from '../../interop/routes.js';
import { TURBO_METHOD_LINK } from '../../interop/turbo.js';

export interface Openers {
  onLink(link: HTMLAnchorElement): void;
  onCommand(command: string): void;
}

const LINKS = 'a[href][data-attune-dialog]';

const isLinkTo = ({ id }: Element, node: EventTarget): node is HTMLAnchorElement =>
  node instanceof Element && node.matches(LINKS) && node.getAttribute('data-attune-dialog') === id;

const wantsOwnTab = (click: MouseEvent) =>
  click.ctrlKey || click.metaKey || click.shiftKey || click.altKey;

/** Whether a click would only load this page again, with its filter or without, as a form's Cancel link does. */
export function leadsToThisPage(click: MouseEvent): boolean {
  const link = click.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const doesMore = `[download], [target=_blank], [href*="#"], ${TURBO_METHOD_LINK}`;
  if (link?.origin !== location.origin || link.matches(doesMore) || wantsOwnTab(click))
    return false;
  return isSamePath(link, location) && (!link.search || link.search === location.search);
}

export function watchOpeners(dialog: Element, openers: Openers, signal: AbortSignal): void {
  function onClick(click: MouseEvent) {
    const path = click.composedPath();
    const link = path.find((node) => isLinkTo(dialog, node));
    if (link && !wantsOwnTab(click) && link.origin === location.origin)
      return insteadOfDefault(click, () => openers.onLink(link));
    if ('commandForElement' in HTMLButtonElement.prototype) return;
    const button = path.find(
      (node): node is Element =>
        node instanceof Element && !!dialog.id && node.getAttribute('commandfor') === dialog.id,
    );
    if (button) byDefault(click, () => openers.onCommand(button.getAttribute('command') ?? ''));
  }
  const root = dialog.getRootNode() as Document;
  root.addEventListener('click', onClick, { capture: true, signal });
  const onCommand = (event: Event) => openers.onCommand((event as CommandEvent).command);
  dialog.addEventListener('command', onCommand, { signal });
}

/** Notes where the focus has returned to. Gives a function that puts it there, or near, once the page has changed. */
export function markOpener(dialog: Element): () => void {
  const opener = focusedElement() ?? document.body;
  const root = dialog.getRootNode() as Document;
  const linksNow = () => [...root.querySelectorAll(LINKS)].filter((it) => isLinkTo(dialog, it));
  const place = linksNow().indexOf(opener as HTMLAnchorElement);
  const href = opener.getAttribute('href');
  const around: HTMLElement[] = [];
  for (let it = opener.parentElement; it; it = it.parentElement) around.push(it);
  return () => {
    const focused = focusedElement();
    if (focused !== opener && focused !== document.body) return;
    const links = place < 0 ? [] : linksNow();
    const isSame = (link?: Element) => link?.getAttribute('href') === href;
    const next =
      (isSame(links[place]) ? links[place] : links.find(isSame)) ??
      (opener.isConnected ? opener : (links[place] ?? links.at(-1)));
    if (next) return next.focus();
    const nearest = around.find(({ isConnected }) => isConnected)!;
    if (!nearest.hasAttribute('tabindex')) nearest.tabIndex = -1;
    nearest.focus();
  };
}
