import type { ReactiveController } from 'lit';
import type { SearchView } from '../../skins/registry.js';
import { isComposing } from '../dom-events.js';
import { focusedElement, holdsFocus, keepSelection } from '../focus.js';
import type { ElementHost } from '../host.js';
import { watchBack } from './back-gesture.js';
import { dock } from './dock.js';
import { holdPlace, makeModal } from './modal.js';

export interface OverlayLayout {
  view: SearchView;
  /** What is docked, or moved into the dialog. */
  content: HTMLElement;
  /** What it docks to, or grows from. */
  anchor: Element;
  dialog: HTMLDialogElement;
}

export interface OverlaySettings {
  /** Read after each update. `undefined` means closed. */
  layout: () => OverlayLayout | undefined;
  /** The user asked to close it: by Escape, Back, or a press or focus outside the host. */
  onDismiss: () => void;
}

/** What stands for an element in an event's path as the window sees it. */
function visibleHost(element: Element, visible = element): Element {
  const root = element.getRootNode();
  if (!(root instanceof ShadowRoot)) return visible;
  return visibleHost(root.host, root.mode === 'closed' ? root.host : visible);
}

/** One overlay with three presentations. Focus survives a change from one to another. */
export class OverlayController implements ReactiveController {
  /** True while content is being moved. The focus events that this causes mean nothing. */
  moving = false;
  /** Gets the focus back on closing. Default: what had it on opening. */
  opener?: HTMLElement | null;
  readonly #host: ElementHost;
  readonly #settings: OverlaySettings;
  #layout?: OverlayLayout;
  #undo?: () => void;
  #dismissed = false;

  constructor(host: ElementHost, settings: OverlaySettings) {
    this.#host = host;
    this.#settings = settings;
    host.addController(this);
  }

  /** Closes it as the user's own wish. */
  readonly dismiss = (): void => {
    this.#dismissed = true;
    this.#settings.onDismiss();
  };

  /** The render that opens a modal also restyles what it grows from, so that is measured first. */
  hostUpdate(): void {
    const next = this.#layout?.view === 'fullscreen' ? undefined : this.#settings.layout();
    if (next?.view === 'fullscreen' && next.content)
      holdPlace(next.content, next.dialog, next.anchor);
  }

  hostUpdated(): void {
    this.#present(this.#host.isConnected ? this.#settings.layout() : undefined);
  }

  hostDisconnected(): void {
    this.#present(undefined);
  }

  #present(layout: OverlayLayout | undefined): void {
    const last = this.#layout;
    if (layout?.view === last?.view && layout?.content === last?.content) return;
    const focused = focusedElement();
    const hadFocus = holdsFocus(this.#host);
    const restoreSelection = keepSelection(focused);
    this.opener ??= focused;
    this.#layout = layout;
    this.moving = true;
    this.#undo?.();
    this.#undo = layout && this.#show(layout);
    const losesFocus = last?.view === 'fullscreen' || !focused?.getClientRects().length;
    const next = !layout && losesFocus ? this.opener : focused;
    if (hadFocus || (!layout && losesFocus && this.#dismissed))
      next?.focus({ preventScroll: true });
    if (next === focused) restoreSelection();
    this.moving = this.#dismissed = false;
    if (!layout) this.opener = undefined;
  }

  #show({ view, content, anchor, dialog }: OverlayLayout): () => void {
    const host = this.#host;
    const isModal = view === 'fullscreen';
    const restore = isModal
      ? makeModal(content, dialog)
      : view === 'docked' && dock(content, anchor);
    const unwatchBack = watchBack(isModal, this.dismiss);
    const listening = new AbortController();
    const { signal } = listening;
    let pressedOutside = false;
    let tabbed = false;

    const onKey = (event: KeyboardEvent) => {
      tabbed = event.key === 'Tab';
      if (event.key !== 'Escape' || isComposing(event)) return;
      // It closes this overlay only, and not a dialog around it.
      event.preventDefault();
      event.stopPropagation();
      this.dismiss();
    };
    const onPress = (event: Event) => {
      const path = event.composedPath();
      if (event.type === 'pointerdown')
        pressedOutside = isModal ? path[0] === dialog : !path.includes(visibleHost(host));
      // Closing the other views moves or uncovers the page, so the press has to end first.
      if (pressedOutside && (view === 'docked' || event.type === 'click')) this.dismiss();
    };
    const onFocusOut = ({ relatedTarget }: FocusEvent) => {
      if (isModal || this.moving || pressedOutside || host.contains(relatedTarget as Node)) return;
      // With no next element, either the window lost focus or Tab left the page.
      if (relatedTarget || tabbed) this.dismiss();
    };

    host.addEventListener('keydown', onKey, { signal });
    host.addEventListener('focusout', onFocusOut, { signal });
    for (const type of ['pointerdown', 'click']) {
      addEventListener(type, onPress, { capture: true, signal });
    }
    // A modal that an ancestor hides would still block the page.
    const observer =
      isModal &&
      globalThis.ResizeObserver &&
      new ResizeObserver(() => dialog.offsetWidth || this.dismiss());
    if (observer) observer.observe(dialog);
    dialog.addEventListener('close', () => isModal && !dialog.open && this.dismiss(), { signal });
    return () => {
      listening.abort();
      if (observer) observer.disconnect();
      unwatchBack(this.#dismissed);
      if (restore) restore();
    };
  }
}
