import { unsafeCSS, type PropertyValues, type TemplateResult } from 'lit';
import { avoidKeyboard } from '../../controllers/overlay/keyboard.js';
import { ViewportController } from '../../controllers/overlay/viewport.js';
import { ask } from '../../controllers/press/confirmation.js';
import { hasFocus } from '../../dom/focus.js';
import { stylePage } from '../../dom/page-sheet.js';
import { deferred } from '../../timing/deferred.js';
import type { SwapDetail } from '../async-form/async-form.js';
import type { Reply } from '../async-form/request.js';
import { showToast } from '../attune-toast/show-toast.js';
import type { States } from '../base/attune-element.js';
import { DialogFrame } from '../base/dialog/frame.js';
import { regions, setting } from '../base/settings.js';
import sheets from './async-dialog.css?sheets';
import { watchCloseRequests } from './dismissal.js';
import { focusFirstField } from './first-field.js';
import { DialogForms } from './forms.js';
import { lateCode, pageCode } from './late-code.js';
import { markOpener, watchOpeners } from './openers.js';
import { RemoteForm } from './remote-form.js';
import { renderDialog } from './template.js';

export interface AsyncDialogEvents {
  'open-change': CustomEvent<{ open: boolean }>;
  'action-error': CustomEvent<{ error: unknown }>;
  'before-swap': CustomEvent<SwapDetail>;
  'after-swap': CustomEvent<SwapDetail>;
}

/** From one opening to its closing. */
interface Showing {
  outcome: ReturnType<typeof deferred<boolean>>;
  /** The last save, if there has been one. */
  save?: { reply?: Reply };
  /** The request to close that is being asked about. */
  request?: Promise<boolean>;
  /** Takes that question away, if the dialog closes first. */
  question?: AbortController;
  stop?(mayStepBack: boolean): void;
}

const DRAG_PX = 96;
const SCROLL_LOCK = ':root:has(async-dialog[open]:state(sheet)) { overflow: hidden }';

/**
 * A form in a dialog, or on a phone in a sheet. It asks before edits are lost, and a save closes it.
 *
 * @tag async-dialog
 * @slot - An `<async-form>`, or any content.
 * @event {CustomEvent<{ open: boolean }>} open-change - It opened or closed, other than by `open` being set.
 * @event {CustomEvent<{ error: unknown }>} action-error - Its page could not be fetched, or the page behind could not be refreshed.
 * @event {CustomEvent<{ document: Document, url: string, regions: Element[] }>} before-swap - The page behind is about to be refreshed. Prevent its default to leave that as it is.
 * @event {CustomEvent<{ document: Document, url: string, regions: Element[] }>} after-swap - That is done.
 * @csspart header - Holds the title and the cross.
 * @csspart grabber - Shows that a sheet can be dragged down. It is hidden unless a skin shows it.
 * @csspart close - The cross.
 * @csspart body - What scrolls.
 * @csspart footer - Behind a long form's buttons, while the fields scroll under them.
 * @csspart status - Stands in the form's place while that is fetched, or if it could not be.
 * @csspart spinner - Shows a slow fetch. It is also `indeterminate`.
 * @csspart indeterminate - A spinner with no known progress.
 * @csspart track - The ring behind the spinner.
 * @csspart indicator - The moving stroke of the spinner.
 * @csspart error - Says why the form could not be fetched.
 * @csspart retry - The button that tries again.
 * @csspart sign-in - The link beside it, once the sign-in has expired.
 * @csspart action - Each of those two.
 * @cssstate sheet - The viewport is narrow.
 * @cssstate loading - Its page is being fetched.
 * @cssstate dragging - It follows a pointer.
 * @cssprop --attune-dialog-drag - Set on the box: how far it has been dragged down.
 */
export class AsyncDialog extends DialogFrame<AsyncDialogEvents> {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** The title. Without it, that is the heading of the page that was fetched. */
  @setting() label = '';

  /** Whether it shows. Setting it fires no event, and asks nothing. */
  @setting({ type: Boolean, reflectNow: true }) open = false;

  /** A page of this site, whose `<async-form>` it fetches at each opening. */
  @setting() src = '';

  /** The regions of this page that a save refreshes, as selectors. Empty, it means `body`. */
  @setting({ parse: regions }) swap: string | undefined = undefined;

  readonly #viewport = new ViewportController(this);
  readonly #remote = new RemoteForm(this, {
    onShown: () => void this.#focusContent(),
    onFailure: (error) => this.emit('action-error', { error }),
    onCancel: () => void this.close(),
  });
  readonly #forms = new DialogForms(this, {
    onSaved: (reply, isPressed) => this.#saved(reply, isPressed),
    onCancel: () => void this.close(),
  });
  #showing?: Showing;
  /** The link that has opened it. */
  #link?: HTMLAnchorElement;
  #isDragged = false;
  #connection?: AbortController;

  constructor() {
    super('async-dialog');
  }

  /** Opens it. Resolves, once it has closed, to whether its form was saved. */
  show(): Promise<boolean> {
    const { outcome } = (this.#showing ??= { outcome: deferred() });
    this.#change(true);
    return outcome.promise;
  }

  /** Closes it, having asked if edits would be lost. Resolves to whether it has closed. */
  async close(): Promise<boolean> {
    const showing = this.#showing;
    if (showing && this.#forms.hasEdits) {
      const mayClose = await (showing.request ??= this.#mayLoseEdits(showing));
      showing.request = undefined;
      if (!mayClose || showing !== this.#showing) return !this.open;
      this.#forms.discardEdits((reply) => this.#savedLate(reply));
    }
    this.#change(false);
    return true;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const openers = {
      onLink: (link: HTMLAnchorElement) => this.#follow(link),
      onCommand: (command: string) =>
        void (command === '--show' ? this.show() : command === '--close' && this.close()),
    };
    watchOpeners(this, openers, signal);
    stylePage(this, SCROLL_LOCK);
    void lateCode.keepLoading();
    if (this.hasAttribute('swap') || this.src || !this.firstElementChild)
      void pageCode.keepLoading();
    // A page cache has copied it with another page's form.
    if (!this.#showing && this.querySelector(':scope > [slot=attune-page]')) this.open = false;
    // A dialog that has been moved is no modal any more.
    if (this.#showing?.stop && !this.dialog.matches(':modal')) this.#showAgain();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connection?.abort();
    queueMicrotask(() => this.isConnected || (this.open = false));
  }

  /** @internal */
  protected override get cssStates(): States {
    return {
      ...super.cssStates,
      sheet: this.#viewport.width === 'narrow',
      loading: this.#remote.isLoading,
      dragging: this.#isDragged,
    };
  }

  /** @internal */
  protected override render(): TemplateResult {
    const remote = this.#remote;
    const word = remote.isLoading ? 'loading' : remote.failure?.reason;
    this.announce('fetch', {
      text: word && this.open ? this.localizer.get(word) : '',
      kind: remote.isLoading ? 'progress' : undefined,
    });
    return renderDialog({
      skin: this.skins.current,
      localizer: this.localizer,
      title: this.label || remote.title || (this.#link?.textContent.trim() ?? ''),
      isLoading: remote.isLoading,
      showsSpinner: remote.spinner.isShown,
      failure: remote.failure,
      onRetry: () => {
        // Its button is about to go.
        this.dialog.focus();
        remote.retry();
      },
      onDismiss: () => void this.close(),
    });
  }

  /** @internal */
  protected override updated(changed: PropertyValues): void {
    const isShown = !!this.#showing?.stop;
    if (this.open && !isShown && this.isConnected) this.#opened();
    else if (!this.open && this.#showing) void this.#closed(this.#showing);
    else if (isShown && changed.has('src') && !this.#link && !this.#forms.hasEdits) this.#load();
  }

  #change(open: boolean): void {
    if (open === this.open) return;
    this.open = open;
    this.renderNow();
    this.emit('open-change', { open });
  }

  #follow(link: HTMLAnchorElement): void {
    if (this.open) return;
    this.#link = link;
    // Safari does not focus a link that is pressed.
    this.opener = link;
    void this.show();
  }

  #opened(): void {
    const showing = (this.#showing ??= { outcome: deferred() });
    this.#drag(0, false);
    this.showModal();
    const unwatch = watchCloseRequests(this.dialog, () => void this.close());
    const stopAvoiding = avoidKeyboard(this.dialog);
    const guardUnload = (event: Event) => this.#forms.wouldLose && event.preventDefault();
    const listening = new AbortController();
    const { signal } = listening;
    const drag = {
      onMove: (distance: number) => this.#drag(distance, true),
      onEnd: (distance?: number) => this.#drop(distance),
    };
    addEventListener('beforeunload', guardUnload, { signal });
    void lateCode.keepLoading().then((code) => {
      if (signal.aborted) return;
      code?.watchSheetDrag(this.dialog, drag, signal);
      code?.pinActions(this, signal);
    });
    showing.stop = (mayStepBack) => {
      unwatch(mayStepBack);
      stopAvoiding();
      listening.abort();
    };
    this.#load();
    this.dialog.focus();
    void this.#focusContent();
  }

  #showAgain(): void {
    this.dialog.removeAttribute('open');
    this.showModal();
  }

  #load(): void {
    const address = this.#link?.href ?? this.src;
    // Lit wants no request at the end of a render.
    queueMicrotask(() => {
      if (!address || !this.open) this.#remote.clear();
      else void this.#remote.load(new URL(address, document.baseURI));
    });
  }

  async #focusContent(): Promise<void> {
    await focusFirstField(this, {
      // The on-screen keyboard would hide the form before it has been seen.
      onlyIfAsked: this.#viewport.width === 'narrow',
      isWanted: () => this.open && hasFocus(this.dialog),
    });
  }

  async #closed({ outcome, save, stop, question }: Showing): Promise<void> {
    const isRemote = !!(this.#link ?? this.src);
    this.#showing = undefined;
    question?.abort();
    // A form that the dialog does not speak for may be leading on to another page.
    stop?.(this.isConnected && (!save || isRemote || this.swap != null));
    const motion = stop && this.closeModal();
    outcome.resolve(!!save);
    this.#link = undefined;
    // Lit wants no request at the end of a render.
    await this.updateComplete;
    if (!this.open) this.#remote.stop();
    if (save && (isRemote || this.swap != null)) void this.#refresh(save.reply);
    if (await motion) this.#remote.clear();
  }

  #saved(reply: Reply | undefined, isPressed: boolean): void {
    if (!this.#showing) return;
    this.#showing.save = { reply };
    // What was typed since the press would be lost.
    if (isPressed && !this.#forms.hasEdits) this.#change(false);
  }

  /** The user has closed the dialog while its form was being saved. */
  #savedLate(reply?: Reply): void {
    if (this.#showing?.save?.reply === reply && this.#showing) return;
    if (!/<async-toast/.test(reply?.text ?? ''))
      void showToast({ message: this.localizer.get('saved'), tone: 'success', anchor: this });
    if (this.swap != null || reply?.kind === 'html') void this.#refresh(reply);
  }

  async #mayLoseEdits(showing: Showing): Promise<boolean> {
    const { localizer } = this;
    const { signal } = (showing.question = new AbortController());
    await this.#forms.flush();
    return (
      !this.#forms.hasEdits ||
      ask({
        title: localizer.get('discardQuestion'),
        confirmLabel: localizer.get('discard'),
        cancelLabel: localizer.get('keepEditing'),
        tone: 'danger',
        anchor: this,
        signal,
      })
    );
  }

  async #refresh(reply?: Reply): Promise<void> {
    const { localizer, swap } = this;
    const refocus = markOpener(this);
    try {
      const { refreshPage } = await pageCode.load();
      await refreshPage(this, swap == null ? '' : swap || 'body', reply);
      refocus();
    } catch (error) {
      this.emit('action-error', { error });
      const [message, action] = [localizer.get('notRefreshed'), localizer.get('reload')];
      if (await showToast({ message, action, duration: Infinity, anchor: this })) location.reload();
    }
  }

  #drop(distance = 0): void {
    const goes = distance > DRAG_PX && !this.#forms.hasEdits;
    this.#drag(goes ? distance : 0, false);
    if (distance > DRAG_PX) void this.close();
  }

  #drag(distance: number, isDragged: boolean): void {
    this.#isDragged = isDragged;
    this.reflectStates();
    this.dialog.style.setProperty('--attune-dialog-drag', `${Math.max(0, distance)}px`);
  }
}
