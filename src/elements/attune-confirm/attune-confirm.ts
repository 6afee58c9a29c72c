import { html, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { swallow } from '../../dom/events.js';
import { clock } from '../../timing/clock.js';
import { deferred } from '../../timing/deferred.js';
import type { AsyncButton } from '../async-button/async-button.js';
import type { States } from '../base/attune-element.js';
import type { ButtonTone } from '../base/button/properties.js';
import { DialogFrame } from '../base/dialog/frame.js';
import { renderIcon } from '../base/icons.js';
import sheets from './attune-confirm.css?sheets';

export interface ConfirmOptions {
  title?: string;
  message?: string;
  /** Default: Confirm. A verb, such as Delete, says more. */
  confirmLabel?: string;
  /** Default: Cancel. */
  cancelLabel?: string;
  /** With `danger`, the focus starts on Cancel. */
  tone?: ButtonTone;
  /** The work to confirm. The dialog stays until it succeeds, and Cancel aborts its `signal`. */
  action?: (context: { signal: AbortSignal; progress(fraction: number): void }) => unknown;
  /** Closes it, as Cancel does. */
  signal?: AbortSignal;
  /** An element whose skin, language and variables it wears. Default: the body. */
  anchor?: Element;
}

/** Nobody can have read the question sooner. */
const READING_MS = 400;

/**
 * A dialog that asks before something is done. `showConfirm()` makes it; pages and skins style it by this tag.
 *
 * @tag attune-confirm
 * @csspart message - The text.
 * @csspart error - Says that the action failed.
 * @csspart actions - Holds the two buttons.
 * @csspart cancel - The `<async-button>` that says no.
 * @csspart confirm - The `<async-button>` that says yes.
 * @cssstate danger - Its tone is `danger`.
 */
export class AttuneConfirm extends DialogFrame {
  /** @internal */
  static override styles = [unsafeCSS(sheets.join(''))];

  /** A copy in a page cache has none, and shows nothing. */
  #options?: ConfirmOptions;
  readonly #outcome = deferred<boolean>();
  #failure = '';
  #isAnswered = false;
  #openedAt = 0;

  constructor() {
    super('attune-confirm');
  }

  /** @internal Resolves to the answer. */
  ask(options: ConfirmOptions): Promise<boolean> {
    this.#options = options;
    options.signal?.addEventListener('abort', this.#cancel);
    document.body.append(this);
    this.renderNow();
    this.showModal();
    this.#openedAt = clock.now();
    this.#button(options.tone === 'danger' ? 'cancel' : 'confirm').focus();
    return this.#outcome.promise;
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#options) this.#cancel();
  }

  /** @internal */
  protected override get cssStates(): States {
    return { ...super.cssStates, danger: this.#options?.tone === 'danger' };
  }

  /** @internal */
  protected override render(): TemplateResult | typeof nothing {
    if (!this.#options) return nothing;
    const { title, message, confirmLabel, cancelLabel, tone, action } = this.#options;
    this.announce('failure', { text: this.#failure });
    const skin = this.skins.current;
    const { cancel = 'outlined', confirm = 'filled' } = skin.confirmButtons ?? {};
    const guard = { capture: true, handleEvent: this.#blockEarlyPress };
    return html`
      <dialog
        part="dialog"
        role="alertdialog"
        aria-labelledby=${title ? 'title' : 'message'}
        aria-describedby=${title && message ? 'message' : nothing}
        @close=${this.#cancel}
        @cancel=${this.#cancel}
        @mousedown=${guard}
        @click=${guard}
      >
        ${title ? html`<h2 id="title" part="title">${title}</h2>` : nothing}
        ${message ? html`<p id="message" part="message">${message}</p>` : nothing}
        ${this.#failure ? html`<p part="error">${renderIcon(skin, 'error')}<bdi>${this.#failure}</bdi></p>` : nothing}
        <div part="actions">
          <async-button part="cancel" variant=${cancel} @click=${this.#cancel}
            >${cancelLabel || this.localizer.get('cancel')}</async-button
          >
          <async-button
            part="confirm"
            variant=${confirm}
            tone=${tone ?? nothing}
            .action=${action}
            @click=${this.#onConfirm}
            @action-success=${() => this.#answer(true)}
            @action-error=${this.#onFailure}
            >${confirmLabel || this.localizer.get('confirm')}</async-button
          >
        </div>
      </dialog>
    `;
  }

  #button(name: 'cancel' | 'confirm'): AsyncButton {
    return this.dialog.querySelector(`[part=${name}]`)!;
  }

  /** Code may open it at any moment, under a press that was meant for the page. */
  readonly #blockEarlyPress = (press: MouseEvent) => {
    if (press.detail && clock.now() - this.#openedAt < READING_MS) swallow(press);
  };

  readonly #cancel = () => void this.#answer(false);

  #onConfirm(): void {
    this.#failure = '';
    this.requestUpdate();
    if (!this.#options!.action) void this.#answer(true);
  }

  /** An error's own message is for developers. A plain text is meant for the user. */
  #onFailure(event: CustomEvent<{ error: unknown }>): void {
    const { error } = event.detail;
    if (typeof error === 'string') event.preventDefault();
    this.#failure = (typeof error === 'string' && error) || this.localizer.get('failed');
    this.requestUpdate();
  }

  async #answer(isYes: boolean): Promise<void> {
    if (this.#isAnswered) return;
    this.#isAnswered = true;
    this.#options!.signal?.removeEventListener('abort', this.#cancel);
    this.#button('confirm').abort();
    const motion = this.closeModal();
    this.#outcome.resolve(isYes);
    await motion;
    this.remove();
  }
}
