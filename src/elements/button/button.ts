import { html, nothing, unsafeCSS, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import { byDefault, swallow } from '../../controllers/dom-events.js';
import { FormValidityController } from '../../controllers/form/form-validity.js';
import { SubmitterController } from '../../controllers/form/submitter.js';
import { HintController } from '../../controllers/press/hint.js';
import { LongPressController } from '../../controllers/press/long-press.js';
import { Ripples } from '../../controllers/press/ripple.js';
import type { SkinTag } from '../../skins/definition.js';
import { AttuneElement } from '../shared/attune-element.js';
import base from '../shared/base.css?inline';
import { mirrored, oneOf } from '../shared/settings.js';
import styles from './button.css?inline';

export type ButtonVariant = 'filled' | 'tonal' | 'elevated' | 'outlined' | 'text';
export type ButtonSize = 'small' | 'medium' | 'large';

export interface ButtonEvents {
  'long-press': CustomEvent<null>;
  'disabled-press': CustomEvent<{ reason: string }>;
}

const LABEL = html`<span part="label"><slot></slot></span>`;

/** What a kind of button adds to the common markup. */
export interface ButtonExtras {
  /** Stands in for an empty label. */
  label?: string;
  /** Replaces the accessible name. */
  name?: string;
  busy?: boolean;
  /** Whether what is inside lies on top of the label, and takes up room. */
  stacked?: boolean;
  inside?: unknown;
  after?: unknown;
}

/**
 * What both buttons share: their looks, their part in forms, and the gate that each press passes.
 *
 * @slot - The label.
 * @slot icon - An icon before the label, or alone. Alone, it needs an `aria-label` on the button.
 * @event {MouseEvent} click - A press was accepted. Prevent its default to stop what would follow.
 * @event {CustomEvent<null>} long-press - A pointer was held for 500 ms. Prevent its default so that no `click` follows.
 * @event {CustomEvent<{ reason: string }>} disabled-press - It was pressed while disabled.
 * @csspart button - The native button.
 * @csspart label - The label.
 * @csspart icon - The icon.
 * @csspart ripple - Lies at the point of the latest press, in skins that ask for it.
 * @csspart overlay - Covers the button and clips the ripple.
 * @csspart reason - The popover that says why it is disabled.
 * @cssstate has-icon - It has an icon.
 * @cssstate icon-only - It has an icon and no label.
 * @cssprop --attune-button-height - The least height.
 * @cssprop --attune-button-background - The fill.
 * @cssprop --attune-button-color - The colour of the label and icon.
 * @cssprop --attune-button-overlay - A translucent colour over the fill.
 * @cssprop --attune-button-elevation - A `box-shadow`.
 * @cssprop --attune-button-border - A `border`.
 * @cssprop --attune-button-radius - The radius of the corners.
 * @cssprop --attune-button-hover-background - The fill under the pointer.
 * @cssprop --attune-button-hover-color - The label colour under the pointer.
 * @cssprop --attune-button-hover-overlay - The overlay under the pointer.
 * @cssprop --attune-button-hover-elevation - The shadow under the pointer.
 * @cssprop --attune-button-hover-border - The border under the pointer.
 * @cssprop --attune-button-hover-radius - The corner radius under the pointer.
 * @cssprop --attune-button-focus-background - The fill with keyboard focus.
 * @cssprop --attune-button-focus-color - The label colour with keyboard focus.
 * @cssprop --attune-button-focus-overlay - The overlay with keyboard focus.
 * @cssprop --attune-button-focus-elevation - The shadow with keyboard focus.
 * @cssprop --attune-button-focus-border - The border with keyboard focus.
 * @cssprop --attune-button-focus-radius - The corner radius with keyboard focus.
 * @cssprop --attune-button-pressed-background - The fill while pressed.
 * @cssprop --attune-button-pressed-color - The label colour while pressed.
 * @cssprop --attune-button-pressed-overlay - The overlay while pressed.
 * @cssprop --attune-button-pressed-elevation - The shadow while pressed.
 * @cssprop --attune-button-pressed-border - The border while pressed.
 * @cssprop --attune-button-pressed-radius - The corner radius while pressed.
 * @cssprop --attune-button-disabled-background - The fill while disabled.
 * @cssprop --attune-button-disabled-color - The label colour while disabled.
 * @cssprop --attune-button-disabled-overlay - The overlay while disabled.
 * @cssprop --attune-button-disabled-elevation - The shadow while disabled.
 * @cssprop --attune-button-disabled-border - The border while disabled.
 * @cssprop --attune-button-disabled-radius - The corner radius while disabled.
 */
export abstract class Button<
  Events extends ButtonEvents = ButtonEvents,
> extends AttuneElement<Events> {
  /** @internal */
  static override styles = [unsafeCSS(base), unsafeCSS(styles)];

  /** How much it stands out. */
  @property({ reflect: true, useDefault: true })
  @oneOf('filled', 'tonal', 'elevated', 'outlined', 'text')
  variant: ButtonVariant = 'filled';

  /** How large it is. */
  @property({ reflect: true, useDefault: true })
  @oneOf('small', 'medium', 'large')
  size: ButtonSize = 'medium';

  /** What a press does to its form. */
  @property() @oneOf('button', 'submit', 'reset') type: 'button' | 'submit' | 'reset' = 'button';

  /** Submitted under `name` when this button submits the form. */
  @property() @mirrored value = '';

  /** Why it is disabled. A press shows this, and the button stays focusable so that all can ask. */
  @property({ attribute: 'disabled-reason' }) disabledReason = '';

  /** Disables it until its form is valid. A press then points to the first invalid field. */
  @property({ type: Boolean, attribute: 'needs-valid-form' }) needsValidForm = false;

  /** @internal */
  protected readonly submitter = new SubmitterController(this);
  readonly #formValidity = new FormValidityController(this, () =>
    this.needsValidForm ? this.form : null,
  );
  readonly #longPress = new LongPressController(
    this,
    () => !this.#emit('long-press', undefined, true),
  );
  readonly #hint = new HintController(this);
  readonly #ripples = new Ripples(this);

  /** @internal */
  constructor(tag: SkinTag) {
    super(tag);
    // First and capturing, so that no other listener here or above sees a refused click bubble.
    this.addEventListener('click', (event) => this.#gate(event), true);
  }

  /** @internal Whether to let this press through now. */
  protected abstract admits(click: MouseEvent): boolean;

  /** @internal What an accepted press does. */
  protected activate(): void {
    if (this.type === 'submit') this.submitter.submit();
    // A field named "reset" would hide the form's own method.
    else if (this.type === 'reset' && this.form) HTMLFormElement.prototype.reset.call(this.form);
  }

  /** @internal */
  protected renderButton({
    label,
    name,
    busy,
    stacked,
    inside,
    after,
  }: ButtonExtras = {}): TemplateResult {
    const blocked = this.#isBlocked;
    const reason = blocked ? this.#reason : '';
    const hasIcon = this.filled.has('icon');
    const hasLabel = this.filled.has('');
    const description = this.renderDescription();
    const text = hasLabel ? LABEL : hasIcon ? nothing : html`<span part="label">${label}</span>`;
    if (!reason) this.#hint.hide();
    this.formControl.setStates({
      disabled: blocked,
      'has-icon': hasIcon,
      'icon-only': hasIcon && !hasLabel,
    });
    return html`
      <button
        id="control"
        part="button"
        type="button"
        class=${stacked ? 'stacked' : nothing}
        tabindex=${blocked && !reason ? -1 : nothing}
        aria-label=${name || this.labelling.name || nothing}
        aria-describedby=${reason || description !== nothing ? 'reason description' : nothing}
        aria-expanded=${this.getAttribute('aria-expanded') ?? nothing}
        aria-haspopup=${this.getAttribute('aria-haspopup') ?? nothing}
        aria-disabled=${blocked || busy ? 'true' : nothing}
        @focus=${this.engage}
        @pointerdown=${this.#onPointerDown}
        @pointerup=${this.#onPointerUp}
        @keydown=${this.#onKeyDown}
      >
        ${this.#ripples.overlay}${hasIcon ? html`<span class="content"><slot name="icon" part="icon"></slot>${text}</span>` : text}
        ${inside}
      </button>
      ${reason ? html`<div id="reason" part="reason" role="tooltip" popover="manual">${reason}</div>` : nothing}
      ${description}${after}
    `;
  }

  /** @ignore */
  override focus(options?: FocusOptions): void {
    if (!this.isDisabled || this.disabledReason) super.focus(options);
  }

  get #isBlocked(): boolean {
    return this.isDisabled || !!this.#formValidity.firstInvalid;
  }

  get #reason(): string {
    return this.disabledReason || (this.isDisabled ? '' : this.words.get('formIncomplete'));
  }

  #emit<Type extends keyof ButtonEvents>(
    type: Type,
    detail?: { reason: string },
    cancelable?: boolean,
  ): boolean {
    return this.emit(type, detail as never, cancelable);
  }

  #gate(click: MouseEvent): void {
    if (this.#isBlocked) {
      swallow(click);
      if (!this.isDisabled) this.#explain();
    } else if (this.#longPress.owns(click) || !this.admits(click)) swallow(click);
    // A click on the stand-in, which Enter in a field makes, submits by itself.
    else if (click.target !== this.submitter.button) byDefault(click, () => this.activate());
  }

  #explain(): void {
    const reason = this.#reason;
    this.#emit('disabled-press', { reason });
    this.requestUpdate();
    this.renderNow();
    const popover = this.shadowRoot!.getElementById('reason');
    if (!this.isDisabled) this.#formValidity.firstInvalid?.reportValidity();
    if (popover && (this.isDisabled || this.disabledReason))
      this.#hint.show(popover, this.control!);
  }

  #onPointerDown(event: PointerEvent): void {
    if (event.button) return;
    if (this.#isBlocked) {
      if (!this.#reason) event.preventDefault();
      return;
    }
    this.engage();
    this.#longPress.start(event);
    if (this.skins.current.ripple) this.#ripples.start(event, this.control!);
  }

  /** Browsers send a disabled control no `click`, so its presses are read from pointers and keys. */
  #onPointerUp({ button }: PointerEvent): void {
    if (this.isDisabled && !button) this.#explain();
  }

  #onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    if (event.repeat || this.isDisabled) event.preventDefault();
    if (!event.repeat && this.isDisabled) this.#explain();
  }
}
