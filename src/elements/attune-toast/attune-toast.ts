import { html, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { announcer } from '../../controllers/announcer/page-announcer.js';
import { trackDrag } from '../../controllers/press/drag.js';
import { swallow } from '../../dom/events.js';
import { hasFocus } from '../../dom/focus.js';
import { motionEnd } from '../../dom/motion.js';
import { deferred } from '../../timing/deferred.js';
import { AttuneElement, type States } from '../base/attune-element.js';
import { renderIcon } from '../base/icons.js';
import sheets from './attune-toast.css?sheets';
import { Countdown } from './countdown.js';
import { ToastQueue } from './toast-queue.js';
import { isOutOfReach } from '../../dom/topmost.js';

export type ToastTone = 'neutral' | 'success' | 'danger';

export interface ToastContent {
  message: string;
  action: string;
  tone: ToastTone;
  duration: number;
  signal?: AbortSignal;
}

interface Share {
  resolve(isActionPressed: boolean): void;
  /** Stops listening to its signal. */
  listening: AbortController;
}

const SWIPE_PX = 64;
const VIEW_CHANGES = ['visibilitychange', 'fullscreenchange'];

const queue = new ToastQueue<AttuneToast>();

/**
 * One toast. `showToast()` makes it; pages and skins style it by this tag.
 *
 * @tag attune-toast
 * @csspart toast - The box.
 * @csspart message - The text.
 * @csspart action - The button that `action` names.
 * @csspart close - The button that closes a toast with no time limit.
 * @cssstate success - Its tone is `success`.
 * @cssstate danger - Its tone is `danger`.
 * @cssstate dragging - It follows a pointer.
 * @cssstate closing - It has been dismissed, and stays on show until the skin's motion of `toast` ends.
 * @cssprop --attune-toast-offset - Set on the box: the height of the newer toasts, together.
 * @cssprop --attune-toast-index - Set on the box: how many newer toasts show.
 * @cssprop --attune-toast-swipe - Set on the box: how far it has been swiped to the right.
 */
export class AttuneToast extends AttuneElement {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** A copy in a page cache has none, and shows nothing. */
  #content?: ToastContent;
  /** One for each call that it stands for. */
  readonly #shares = new Set<Share>();
  readonly #countdown = new Countdown(() => this.dismiss());
  #isHovered = false;
  #isDragged = false;
  #isClosing = false;
  #opener: HTMLElement | null = null;

  constructor() {
    super('attune-toast');
  }

  /** @internal */
  get limit(): number {
    return this.skins.current.toastLimit ?? 1;
  }

  /** @internal */
  get isTrivial(): boolean {
    return !this.#content!.action && this.#content!.tone !== 'danger';
  }

  /** @internal */
  get isEndless(): boolean {
    return this.#content!.duration === Infinity;
  }

  /** @internal */
  get height(): number {
    return this.#box?.offsetHeight ?? 0;
  }

  /** @internal Joins the queue. Resolves to whether the action was pressed. */
  show(content: ToastContent): Promise<boolean> {
    this.#content = content;
    const toast = queue.add(this);
    toast.#countdown.set(content.duration);
    toast.#count();
    return toast.#addShare(content.signal);
  }

  /** @internal */
  repeats(other: AttuneToast): boolean {
    const keyOf = (it: AttuneToast) => JSON.stringify({ ...it.#content, signal: undefined });
    return keyOf(this) === keyOf(other) && !other.#isClosing;
  }

  /** @internal */
  stack(offset: number, index: number): void {
    this.#box?.style.setProperty('--attune-toast-offset', `${offset}px`);
    this.#box?.style.setProperty('--attune-toast-index', `${index}`);
  }

  /** @internal */
  raise(): void {
    this.renderNow();
    this.#box?.showPopover?.();
  }

  /** @internal */
  async dismiss(isActionPressed = false): Promise<void> {
    if (this.#isClosing) return;
    this.#isClosing = true;
    if (isActionPressed) queue.expectAnswer();
    for (const { resolve, listening } of this.#shares) {
      listening.abort();
      resolve(isActionPressed);
    }
    this.#count();
    if (hasFocus(this)) this.#opener?.focus();
    this.requestUpdate();
    this.renderNow();
    const motion = motionEnd(this.#box);
    if (motion) await motion;
    queue.remove(this);
  }

  /** @ignore */
  override focus(): void {
    (this.#box?.querySelector('button') ?? this.#box)?.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.#content) return;
    for (const type of VIEW_CHANGES) document.addEventListener(type, this.#count);
    this.#count();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of VIEW_CHANGES) document.removeEventListener(type, this.#count);
    this.#isHovered = false;
    this.#count();
    // It outlives the dialog or the page body that it was in.
    if (this.#content) queueMicrotask(queue.arrange);
  }

  /** @internal */
  protected override get cssStates(): States {
    const tone = this.#content?.tone;
    return {
      success: tone === 'success',
      danger: tone === 'danger',
      dragging: this.#isDragged,
      closing: this.#isClosing,
    };
  }

  /** @internal */
  protected override render(): TemplateResult | typeof nothing {
    if (!this.#content) return nothing;
    const { action, tone, duration } = this.#content;
    // Its action is for all of them.
    const count = action && this.#shares.size > 1 ? ` (${this.#shares.size})` : '';
    const message = this.#content.message + count;
    const skin = this.skins.current;
    const hint = action && this.localizer.get('toastHint', { query: action });
    announcer.report(this, 'message', { text: message, kind: 'outcome' });
    announcer.report(this, 'action', { text: this.#isClosing ? '' : hint });
    const close = html`
      <button
        part="close"
        type="button"
        aria-label=${this.localizer.get('close')}
        @click=${() => this.dismiss()}
      >
        ${renderIcon(skin, 'clear')}
      </button>
    `;
    return html`
      <div
        part="toast"
        popover="manual"
        role="group"
        aria-labelledby="message"
        tabindex="-1"
        @pointerenter=${this.#onHover}
        @pointerleave=${this.#onHover}
        @pointerdown=${this.#onPointerDown}
        @mousedown=${(press: Event) => press.preventDefault()}
        @focusin=${this.#onFocusIn}
        @focusout=${() => queueMicrotask(this.#count)}
        @keydown=${this.#onKeyDown}
      >
        ${tone === 'neutral' ? nothing : renderIcon(skin, tone === 'danger' ? 'error' : 'success')}
        <span id="message" part="message">${message}</span>
        ${action ? html`<button part="action" type="button" @click=${() => this.dismiss(true)}>${action}</button>` : nothing}
        ${duration === Infinity ? close : nothing}
      </div>
    `;
  }

  get #box(): HTMLElement | null | undefined {
    return this.shadowRoot?.querySelector('div');
  }

  /** A signal ends only its own call's share. */
  #addShare(signal?: AbortSignal): Promise<boolean> {
    // The queue may have had no room for it.
    if (this.#isClosing) return Promise.resolve(false);
    const { promise, resolve } = deferred<boolean>();
    const share = { resolve, listening: new AbortController() };
    const onAbort = () => {
      if (this.#shares.size === 1) return void this.dismiss();
      this.#shares.delete(share);
      resolve(false);
      this.requestUpdate();
    };
    signal?.addEventListener('abort', onAbort, { signal: share.listening.signal });
    this.#shares.add(share);
    this.requestUpdate();
    return promise;
  }

  /** Time runs only while it can be seen, and the user is not at it. */
  readonly #count = () => {
    const isHeld =
      this.#isHovered || this.#isDragged || hasFocus(this) || document.hidden || isOutOfReach();
    this.#countdown.run(this.isConnected && !this.#isClosing && !isHeld);
  };

  #onHover({ type }: PointerEvent): void {
    this.#isHovered = type === 'pointerenter';
    this.#count();
  }

  #onFocusIn({ relatedTarget }: FocusEvent): void {
    this.#opener ??= relatedTarget as HTMLElement | null;
    this.#count();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    // A dialog that it is in stays open.
    swallow(event);
    void this.dismiss();
  }

  #onPointerDown(down: PointerEvent): void {
    trackDrag(down, {
      onMove: (distance) => this.#swipe(distance, true),
      onEnd: (distance = 0) => {
        const goes = Math.abs(distance) > SWIPE_PX;
        this.#swipe(goes ? distance * 2 : 0, false);
        if (goes) void this.dismiss();
      },
    });
  }

  #swipe(distance: number, isDragged: boolean): void {
    this.#isDragged = isDragged;
    this.reflectStates();
    this.#box!.style.setProperty('--attune-toast-swipe', `${distance}px`);
    this.#count();
  }
}
