import type { ReactiveController } from 'lit';
import { isInert, markFocus, type FocusMark } from '../../dom/focus.js';
import type { ElementHost } from '../host/host.js';
import { usesPointer } from '../host/modality.js';
import { watchBackGesture } from './back-gesture.js';
import { watchDismissal } from './dismissal.js';
import { dock, opensAbove } from './dock.js';
import type { OverlayLayout, Placement } from './layout.js';
import { holdPlace, makeModal } from './modal.js';

export interface OverlaySettings {
  /** Read after each update. `undefined` means closed. */
  layout: () => OverlayLayout | undefined;
  /** The user asked to close it: by Escape, Back, or a press or focus outside the host. */
  onDismiss: () => void;
}

const isOpen = (layout?: OverlayLayout) => !!layout && !layout.isLeaving;

/** One overlay with three presentations. Focus survives a change from one to another. */
export class OverlayController implements ReactiveController {
  /** True while content is being moved. The focus events that this causes mean nothing. */
  moving = false;
  /** Whether a docked one is above its anchor. */
  isAbove = false;
  /** Gets the focus back on closing. Default: what had it on opening. */
  opener?: HTMLElement | null;
  readonly #host: ElementHost;
  readonly #settings: OverlaySettings;
  #layout?: OverlayLayout;
  #placement?: Placement;
  #unwatch?: () => void;
  #dismissed = false;
  /** Where the focus was before a render that moves the content. */
  #focusBeforeMove?: FocusMark;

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

  /** The render that opens it also restyles what it grows from, so that is measured first. */
  hostUpdate(): void {
    const next = this.#settings.layout();
    const lastView = this.#layout?.view;
    if (next?.view === lastView) return;
    this.moving = [next?.view, lastView].includes('fullscreen');
    if (this.moving) this.#focusBeforeMove = markFocus(this.#host);
    if (!next?.content) return;
    if (next.view === 'fullscreen') holdPlace(next);
    this.isAbove = next.view === 'docked' && opensAbove(next.anchor);
  }

  hostUpdated(): void {
    this.#present(this.#host.isConnected ? this.#settings.layout() : undefined);
    this.moving = false;
    this.#focusBeforeMove = undefined;
  }

  hostDisconnected(): void {
    this.#present(undefined);
  }

  #present(layout: OverlayLayout | undefined): void {
    const last = this.#layout;
    const staysPut = layout?.view === last?.view && layout?.content === last?.content;
    if (staysPut && layout?.isLeaving === last?.isLeaving) return;
    const focus = this.#focusBeforeMove ?? markFocus(this.#host);
    if (isOpen(layout)) this.opener ??= focus.element;
    this.#layout = layout;
    this.moving = true;
    this.#unwatch?.();
    if (!staysPut) {
      this.#placement?.undo();
      this.#placement = layout && this.#place(layout);
    }
    this.#placement?.setOpen?.(isOpen(layout));
    this.#unwatch = isOpen(layout) ? this.#watch(layout!) : undefined;
    if (isOpen(last) && !isOpen(layout)) this.#focusAfterClosing(focus, last!);
    else focus.restore();
    this.moving = false;
    this.#dismissed = false;
  }

  /** The focus stays where it was if it can, and else goes back to the opener. */
  #focusAfterClosing(focus: FocusMark, closed: OverlayLayout): void {
    const { opener } = this;
    const { element } = focus;
    this.opener = undefined;
    const canStay =
      closed.view !== 'fullscreen' && !!element?.getClientRects().length && !isInert(element);
    if (canStay || opener === element) return focus.restore();
    // Code that closes it, having sent the focus elsewhere, is not overruled.
    if (!focus.isInside && !this.#dismissed) return;
    if (focus.isInside) element?.blur();
    // Coming from a text field, a browser would show the focus ring even after a touch.
    opener?.focus({ preventScroll: true, focusVisible: !usesPointer() } as FocusOptions);
  }

  #place(layout: OverlayLayout): Placement | undefined {
    const { view, content, anchor } = layout;
    if (view === 'fullscreen') return makeModal(layout);
    if (view === 'inline') return undefined;
    return dock(content, anchor, (isAbove) => {
      if (isAbove !== this.isAbove) this.#host.requestUpdate();
      this.isAbove = isAbove;
    });
  }

  #watch(layout: OverlayLayout): () => void {
    const unwatchBack = watchBackGesture(layout.view === 'fullscreen', this.dismiss);
    const unwatch = watchDismissal(this.#host, layout, () => this.moving || this.dismiss());
    return () => {
      unwatch();
      unwatchBack(this.#dismissed);
    };
  }
}
