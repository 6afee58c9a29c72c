import type { ReactiveController } from 'lit';
import { writeAttribute } from '../../dom/attributes.js';
import { slottedChildren } from '../../dom/children.js';
import type { SearchView } from '../../skins/definition.js';
import type { ElementHost } from '../host/host.js';
import type { SkinController } from '../host/skin.js';
import { ExitController } from '../overlay/exit.js';
import type { OverlayLayout } from '../overlay/layout.js';
import { OverlayController } from '../overlay/overlay.js';
import { ViewportController } from '../overlay/viewport.js';
import { SurfaceController } from './surface.js';

export interface PresentedHost extends ElementHost {
  open: boolean;
  view: SearchView | 'auto';
  show(): void;
  close(): void;
}

/** Picks the view that a list opens in, and lays the overlay out for it and for its trigger. */
export class PresentationController implements ReactiveController {
  readonly overlay: OverlayController;
  readonly surface: SurfaceController;
  /** The view that is on show: the open one, or one that has closed and is moving out. */
  shownView?: SearchView;
  readonly #host: PresentedHost;
  readonly #skins: SkinController;
  readonly #viewport: ViewportController;
  readonly #exit: ExitController;
  readonly #isShort: () => boolean;
  #wasOpen = false;

  constructor(host: PresentedHost, skins: SkinController, isShort = () => false) {
    this.#isShort = isShort;
    this.#host = host;
    this.#skins = skins;
    this.surface = new SurfaceController(host);
    this.#viewport = new ViewportController(host);
    this.overlay = new OverlayController(host, {
      layout: () => this.#layout,
      onDismiss: () => host.close(),
    });
    this.#exit = new ExitController(host, () => {
      const layout = this.#layout;
      return layout?.view === 'fullscreen' ? layout.dialog : layout?.content;
    });
    host.addController(this);
  }

  /** The button that stands in for the bar, if any. */
  get trigger(): HTMLElement | null {
    return (
      (slottedChildren(this.#host).find(({ slot }) => slot === 'trigger') as HTMLElement) ?? null
    );
  }

  /** The view that is open, if any. */
  get view(): SearchView | undefined {
    const { open, view } = this.#host;
    if (!open) return undefined;
    if (view !== 'auto') return view;
    const width = this.#isShort() ? 'wide' : this.#viewport.width;
    return this.#skins.current.searchView?.[width] ?? 'docked';
  }

  /** Which part stands out from the page as a card. */
  get popup(): 'surface' | 'panel' | undefined {
    if (this.shownView === 'fullscreen') return undefined;
    return this.shownView === 'docked' && this.trigger ? 'surface' : 'panel';
  }

  get isClosing(): boolean {
    return this.#exit.isUnderWay;
  }

  /** Call it before each render. */
  sync(): void {
    const { view } = this;
    if (view) this.#exit.cancel();
    else if (this.#wasOpen) this.#exit.begin();
    this.#wasOpen = !!view;
    if (!this.isClosing) this.shownView = view;
  }

  /** While the bar is on its way back, a press on its place is one on the bar. */
  readonly onHomeClick = ({ target, currentTarget }: Event): void => {
    if (this.isClosing && target === currentTarget && !this.trigger) this.#host.show();
  };

  readonly onTriggerClick = (click: Event): void => {
    // In a form, a plain button would submit as well.
    click.preventDefault();
    if (this.#host.open) return this.overlay.dismiss();
    // Safari does not focus a button that is clicked.
    this.overlay.opener = this.trigger;
    this.#host.show();
  };

  /** Brings the user to a field that has only now appeared. */
  reveal(field: HTMLElement): void {
    const { view, trigger } = this;
    // Focus cannot scroll a docked popup into view, and a shortcut may open it from far away.
    if (view === 'docked') trigger?.scrollIntoView?.({ block: 'nearest' });
    if (view === 'fullscreen' || trigger) field.focus();
  }

  /** An on-screen keyboard would cover the rows, so they take the focus from the field. */
  putKeyboardAway(field: HTMLElement): void {
    if (!this.view || !globalThis.matchMedia?.('(pointer: coarse)').matches) return;
    const panel = this.#host.shadowRoot!.getElementById('panel')!;
    const visit = new AbortController();
    const { signal } = visit;
    panel.tabIndex = -1;
    panel.focus({ preventScroll: true });
    // A tablet may have real keys.
    panel.addEventListener('keydown', ({ key }) => /^(Arrow|.$)/.test(key) && field.focus(), {
      signal,
    });
    panel.addEventListener('blur', () => visit.abort(), { signal });
    signal.addEventListener('abort', () => panel.removeAttribute('tabindex'));
  }

  hostUpdated(): void {
    const { trigger } = this;
    if (trigger) writeAttribute(trigger, 'aria-expanded', `${this.#host.open}`);
  }

  get #layout(): OverlayLayout | undefined {
    const view = this.shownView;
    const byId = (id: string) => this.#host.shadowRoot!.getElementById(id)!;
    return (
      view && {
        view,
        content: byId(this.popup ?? 'surface'),
        home: byId('home'),
        anchor: this.trigger ?? byId('surface'),
        dialog: byId('dialog') as HTMLDialogElement,
        isLeaving: this.isClosing,
      }
    );
  }
}
