import type { ReactiveController } from 'lit';
import type { SearchView } from '../../skins/definition.js';
import { focusedElement, holdsFocus, keepSelection } from '../focus.js';
import type { ElementHost } from '../host.js';
import { watchBack } from './back-gesture.js';
import { watchDismissal } from './dismissal.js';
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

  #show(layout: OverlayLayout): () => void {
    const { view, content, anchor, dialog } = layout;
    const isModal = view === 'fullscreen';
    const restore = isModal
      ? makeModal(content, dialog)
      : view === 'docked' && dock(content, anchor);
    const unwatchBack = watchBack(isModal, this.dismiss);
    const unwatch = watchDismissal(this.#host, layout, () => this.moving || this.dismiss());
    return () => {
      unwatch();
      unwatchBack(this.#dismissed);
      if (restore) restore();
    };
  }
}
