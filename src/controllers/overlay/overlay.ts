import type { ReactiveController } from 'lit';
import { markFocus, type FocusMark } from '../dom/focus.js';
import type { ElementHost } from '../host.js';
import { watchBack } from './back-gesture.js';
import { watchDismissal } from './dismissal.js';
import { dock } from './dock.js';
import type { OverlayLayout } from './layout.js';
import { holdPlace, makeModal } from './modal.js';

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
    if (this.#layout?.view === 'fullscreen') return;
    const next = this.#settings.layout();
    const isRendered = !!next?.content;
    if (isRendered && next.view === 'fullscreen') holdPlace(next.content, next.dialog, next.anchor);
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
    const focus = markFocus(this.#host);
    this.opener ??= focus.element;
    this.#layout = layout;
    this.moving = true;
    this.#undo?.();
    this.#undo = layout && this.#show(layout);
    if (layout) focus.restore();
    else this.#focusAfterClosing(focus, last!);
    this.moving = false;
    this.#dismissed = false;
  }

  /** The focus stays where it was if it can, and else goes back to the opener. */
  #focusAfterClosing(focus: FocusMark, closed: OverlayLayout): void {
    const { opener } = this;
    this.opener = undefined;
    const canStay = closed.view !== 'fullscreen' && !!focus.element?.getClientRects().length;
    // Code that closes it, having sent the focus elsewhere, is not overruled.
    const isOursToMove = focus.isInside || this.#dismissed;
    if (canStay || opener === focus.element) focus.restore();
    else if (isOursToMove) opener?.focus({ preventScroll: true });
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
